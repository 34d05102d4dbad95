# Health and other insurers outside Japan. The format is described in docs/brands.md.

- id: bcbs
  name: Blue Cross Blue Shield
  category: insurance
  group: bcbs
  site: https://www.bcbs.com/
  names: [Blue Cross and Blue Shield, BCBS]
  everyday: [Blue Cross]
  domains: [bcbs.com, anthem.com, bcbsil.com, bcbstx.com, bcbsm.com, floridablue.com, bluecrossnc.com, fepblue.org,
    blueshieldca.com, bluecrossma.org, bcbst.com, carefirst.com, highmark.com, horizonblue.com, ibx.com, premera.com,
    regence.com]

- id: unitedhealthcare
  name: UnitedHealthcare
  category: insurance
  group: unitedhealthcare
  site: https://www.uhc.com/
  names: [UnitedHealth]
  everyday: [UHC]
  domains: [uhc.com, myuhc.com, unitedhealthcare.com, unitedhealthgroup.com, optum.com]

- id: aetna
  name: Aetna
  category: insurance
  domains: [aetna.com]

- id: cigna
  name: Cigna
  category: insurance
  group: cigna
  domains: [cigna.com]

- id: humana
  name: Humana
  category: insurance
  everyday: [Humana]
  domains: [humana.com]

- id: kaiser-permanente
  name: Kaiser Permanente
  category: insurance
  domains: [kaiserpermanente.org, kp.org]

- id: delta-dental
  name: Delta Dental
  category: insurance
  domains: [deltadental.com, deltadentalins.com]

- id: aarp
  name: AARP
  category: other
  domains: [aarp.org]

- id: state-farm
  name: State Farm
  category: insurance
  site: https://www.statefarm.com/
  domains: [statefarm.com]

- id: geico
  name: GEICO
  category: insurance
  domains: [geico.com]

- id: allstate
  name: Allstate
  category: insurance
  domains: [allstate.com]

- id: progressive-insurance
  name: Progressive Insurance
  category: insurance
  everyday: [Progressive]
  domains: [progressive.com]

- id: liberty-mutual
  name: Liberty Mutual
  category: insurance
  domains: [libertymutual.com]

- id: farmers-insurance
  name: Farmers Insurance
  category: insurance
  domains: [farmers.com]

- id: mutual-of-omaha
  name: Mutual of Omaha
  category: insurance
  domains: [mutualofomaha.com]

- id: american-home-shield
  name: American Home Shield
  category: insurance
  domains: [ahs.com]

- id: manulife
  name: Manulife
  category: insurance
  domains: [manulife.com, manulife.ca, manulife.co.jp]

- id: sun-life
  name: Sun Life
  category: insurance
  everyday: [Sun Life]
  domains: [sunlife.com, sunlife.ca]

- id: aviva
  name: Aviva
  category: insurance
  everyday: [Aviva]
  domains: [aviva.co.uk, aviva.com, aviva.ca, aviva.ie]

- id: bupa
  name: Bupa
  category: insurance
  domains: [bupa.co.uk, bupa.com, bupa.com.au]

- id: allianz
  name: Allianz
  category: insurance
  names: [Allianz Versicherung, Allianz Direct]
  everyday: [Allianz]
  domains: [allianz.de, allianz.com, allianz.fr, allianz.it, allianz.es, allianz.at, allianz.ch, allianz.co.uk,
    allianz.com.br, allianz.com.au, allianzdirect.de]

- id: axa
  name: AXA
  category: insurance
  everyday: [AXA]
  domains: [axa.com, axa.de, axa.fr, axa.es, axa.it, axa.be, axa.ch, axa.co.uk]

- id: generali
  name: Generali
  category: insurance
  everyday: [Generali]
  domains: [generali.com, generali.de, generali.it, generali.fr, generali.es, generali.at]

- id: huk-coburg
  name: HUK-COBURG
  category: insurance
  names: [HUK24]
  domains: [huk.de, huk24.de, huk-coburg.de]

- id: ergo-versicherung
  name: ERGO Versicherung
  category: insurance
  domains: [ergo.de, ergo.com]

- id: aok
  name: AOK
  category: insurance
  names: [AOK Gesundheitskasse, AOK PLUS, AOK Bayern]
  everyday: [AOK]
  domains: [aok.de]

- id: techniker-krankenkasse
  name: Techniker Krankenkasse
  category: insurance
  everyday: [Die Techniker]
  domains: [tk.de]

- id: barmer
  name: BARMER
  category: insurance
  domains: [barmer.de]

- id: dak
  name: DAK-Gesundheit
  category: insurance
  everyday: [DAK]
  domains: [dak.de]

- id: ikk-classic
  name: IKK classic
  category: insurance
  domains: [ikk-classic.de]

- id: debeka
  name: Debeka
  category: insurance
  domains: [debeka.de]

- id: oegk
  name: Österreichische Gesundheitskasse
  category: insurance
  everyday: [ÖGK]
  domains: [gesundheitskasse.at]

- id: helsana
  name: Helsana
  category: insurance
  domains: [helsana.ch]

- id: zilveren-kruis
  name: Zilveren Kruis
  category: insurance
  domains: [zilverenkruis.nl]

- id: vgz
  name: VGZ
  category: insurance
  names: [Coöperatie VGZ]
  everyday: [VGZ]
  domains: [vgz.nl]

- id: cz-zorgverzekering
  name: CZ Zorgverzekering
  category: insurance
  domains: [cz.nl]

- id: menzis
  name: Menzis
  category: insurance
  domains: [menzis.nl]

- id: centraal-beheer
  name: Centraal Beheer
  category: insurance
  domains: [centraalbeheer.nl]

- id: maif
  name: MAIF
  category: insurance
  domains: [maif.fr]

- id: macif
  name: Macif
  category: insurance
  domains: [macif.fr]

- id: mapfre
  name: MAPFRE
  category: insurance
  domains: [mapfre.es, mapfre.com, mapfre.com.br, mapfre.com.mx]

- id: unipol
  name: Unipol
  category: insurance
  names: [UnipolSai]
  domains: [unipol.it, unipolsai.it]

- id: unimed
  name: Unimed
  category: insurance
  domains: [unimed.coop.br]

- id: sulamerica
  name: SulAmérica
  category: insurance
  domains: [sulamerica.com.br, sulamericaseguros.com.br]

- id: porto-seguro
  name: Porto Seguro
  category: insurance
  everyday: [Porto Seguro]
  domains: [portoseguro.com.br]

- id: medibank
  name: Medibank
  category: insurance
  domains: [medibank.com.au]

- id: nationwide-insurance
  name: Nationwide Insurance
  category: insurance
  domains: [nationwide.com]

- id: travelers-insurance
  name: Travelers Insurance
  category: insurance
  domains: [travelers.com]

- id: american-family-insurance
  name: American Family Insurance
  category: insurance
  domains: [amfam.com]

- id: the-hartford
  name: The Hartford
  category: insurance
  everyday: [The Hartford]
  domains: [thehartford.com]

- id: erie-insurance
  name: Erie Insurance
  category: insurance
  domains: [erieinsurance.com]

- id: new-york-life
  name: New York Life
  category: insurance
  everyday: [New York Life]
  domains: [newyorklife.com]

- id: northwestern-mutual
  name: Northwestern Mutual
  category: insurance
  domains: [northwesternmutual.com]

- id: massmutual
  name: MassMutual
  category: insurance
  domains: [massmutual.com]

- id: globe-life
  name: Globe Life
  category: insurance
  everyday: [Globe Life]
  domains: [globelifeinsurance.com]

- id: colonial-penn
  name: Colonial Penn
  category: insurance
  domains: [colonialpenn.com]

- id: transamerica
  name: Transamerica
  category: insurance
  domains: [transamerica.com]

- id: molina-healthcare
  name: Molina Healthcare
  category: insurance
  domains: [molinahealthcare.com]

- id: wellcare
  name: Wellcare
  category: insurance
  domains: [wellcare.com]

- id: ambetter
  name: Ambetter
  category: insurance
  domains: [ambetterhealth.com]

- id: optum
  name: Optum
  category: insurance
  group: unitedhealthcare
  names: [OptumRx]
  domains: [optum.com, optumrx.com, optumbank.com]

- id: highmark
  name: Highmark
  category: insurance
  group: bcbs
  domains: [highmark.com]

- id: tricare
  name: TRICARE
  category: insurance
  domains: [tricare.mil]

- id: carshield
  name: CarShield
  category: insurance
  domains: [carshield.com]

- id: choice-home-warranty
  name: Choice Home Warranty
  category: insurance
  domains: [choicehomewarranty.com]

- id: canada-life
  name: Canada Life
  category: insurance
  everyday: [Canada Life]
  domains: [canadalife.com]

- id: direct-line
  name: Direct Line
  category: insurance
  everyday: [Direct Line]
  domains: [directline.com]

- id: kkh-kaufmannische-krankenkasse
  name: KKH Kaufmännische Krankenkasse
  category: insurance
  everyday: [KKH]
  domains: [kkh.de]

- id: hkk-krankenkasse
  name: hkk Krankenkasse
  category: insurance
  domains: [hkk.de]

- id: knappschaft
  name: KNAPPSCHAFT
  category: insurance
  everyday: [KNAPPSCHAFT]
  domains: [knappschaft.de]

- id: siemens-betriebskrankenkasse
  name: Siemens-Betriebskrankenkasse
  category: insurance
  domains: [sbk.org]

- id: hansemerkur
  name: HanseMerkur
  category: insurance
  domains: [hansemerkur.de]

- id: signal-iduna
  name: Signal Iduna
  category: insurance
  domains: [signal-iduna.de]

- id: r-v-versicherung
  name: R+V Versicherung
  category: insurance
  domains: [ruv.de]

- id: devk
  name: DEVK
  category: insurance
  domains: [devk.de]

- id: cosmosdirekt
  name: CosmosDirekt
  category: insurance
  domains: [cosmosdirekt.de]

- id: barmenia
  name: Barmenia
  category: insurance
  domains: [barmenia.de]

- id: gothaer
  name: Gothaer
  category: insurance
  everyday: [Gothaer]
  domains: [gothaer.de]

- id: uniqa
  name: UNIQA
  category: insurance
  domains: [uniqa.at, uniqa.cz, uniqa.pl, uniqa.hu]

- id: css-versicherung
  name: CSS Versicherung
  category: insurance
  domains: [css.ch]

- id: swica
  name: SWICA
  category: insurance
  domains: [swica.ch]

- id: sanitas
  name: Sanitas
  category: insurance
  everyday: [Sanitas]
  domains: [sanitas.com, sanitas.es]

- id: interpolis
  name: Interpolis
  category: insurance
  domains: [interpolis.nl]

- id: unive
  name: Univé
  category: insurance
  domains: [unive.nl]

- id: nationale-nederlanden
  name: Nationale-Nederlanden
  category: insurance
  domains: [nn.nl, nn.pl, nnespana.es]

- id: ohra
  name: OHRA
  category: insurance
  everyday: [OHRA]
  domains: [ohra.nl]

- id: fbto
  name: FBTO
  category: insurance
  domains: [fbto.nl]

- id: ethias
  name: Ethias
  category: insurance
  everyday: [Ethias]
  domains: [ethias.be]

- id: partenamut
  name: Partenamut
  category: insurance
  domains: [partenamut.be]

- id: solidaris
  name: Solidaris
  category: insurance
  domains: [solidaris-wallonie.be, solidaris-vlaanderen.be]

- id: christelijke-mutualiteit
  name: Christelijke Mutualiteit
  category: insurance
  names: [Mutualité chrétienne]
  domains: [cm.be, mc.be]

- id: helan
  name: Helan
  category: insurance
  everyday: [Helan]
  domains: [helan.be]

- id: groupama
  name: Groupama
  category: insurance
  domains: [groupama.fr, groupama.com, groupama.it]

- id: maaf
  name: MAAF
  category: insurance
  everyday: [MAAF]
  domains: [maaf.fr]

- id: matmut
  name: Matmut
  category: insurance
  domains: [matmut.fr]

- id: mgen
  name: MGEN
  category: insurance
  domains: [mgen.fr]

- id: harmonie-mutuelle
  name: Harmonie Mutuelle
  category: insurance
  domains: [harmonie-mutuelle.fr]

- id: malakoff-humanis
  name: Malakoff Humanis
  category: insurance
  domains: [malakoffhumanis.com]

- id: ag2r-la-mondiale
  name: AG2R La Mondiale
  category: insurance
  domains: [ag2rlamondiale.fr]

- id: mutua-madrilena
  name: Mutua Madrileña
  category: insurance
  domains: [mutua.es]

- id: adeslas
  name: Adeslas
  category: insurance
  domains: [segurcaixaadeslas.es]

- id: linea-directa
  name: Línea Directa
  category: insurance
  everyday: [Línea Directa]
  domains: [lineadirecta.com]

- id: folksam
  name: Folksam
  category: insurance
  domains: [folksam.se]

- id: lansforsakringar
  name: Länsförsäkringar
  category: insurance
  domains: [lansforsakringar.se]

- id: gjensidige
  name: Gjensidige
  category: insurance
  domains: [gjensidige.no, gjensidige.dk, gjensidige.se]

- id: tryg
  name: Tryg
  category: insurance
  everyday: [Tryg]
  domains: [tryg.dk, tryg.no]

- id: sygeforsikringen-danmark
  name: Sygeforsikringen danmark
  category: insurance
  domains: [sygeforsikring.dk]

- id: amil
  name: Amil
  category: insurance
  everyday: [Amil]
  domains: [amil.com.br]

- id: hapvida
  name: Hapvida
  category: insurance
  domains: [hapvida.com.br]

- id: gnp-seguros
  name: GNP Seguros
  category: insurance
  domains: [gnp.com.mx]
