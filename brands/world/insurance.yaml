# Health and other insurers outside Japan. The format is described in docs/brands.md.

- id: bcbs
  name: Blue Cross Blue Shield
  category: insurance
  site: https://www.bcbs.com/
  names: [Blue Cross and Blue Shield, BCBS]
  everyday: [Blue Cross]
  domains: [bcbs.com, anthem.com, bcbsil.com, bcbstx.com, bcbsm.com, floridablue.com, bluecrossnc.com, fepblue.org,
    blueshieldca.com, bluecrossma.org, bcbst.com, carefirst.com, highmark.com, horizonblue.com, ibx.com, premera.com,
    regence.com]

- id: unitedhealthcare
  name: UnitedHealthcare
  category: insurance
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
