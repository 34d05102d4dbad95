# Loyalty programmes, credit bureaus and other services outside Japan. The format is described in docs/brands.md.

- id: livelo
  name: Livelo
  category: other
  group: livelo
  site: https://www.livelo.com.br/
  names: [Pontos Livelo]
  domains: [livelo.com.br, pontoslivelo.com.br]

- id: dotz
  name: Dotz
  category: other
  domains: [dotz.com.br]

- id: serasa
  name: Serasa
  category: other
  site: https://www.serasa.com.br/
  names: [Serasa Experian]
  domains: [serasa.com.br, serasaexperian.com.br]

- id: spc-brasil
  name: SPC Brasil
  category: other
  domains: [spcbrasil.org.br, spcbrasil.com.br]

- id: payback
  name: PAYBACK
  category: other
  names: [PAYBACK Punkte]
  everyday: [PAYBACK]
  domains: [payback.de, payback.at, payback.it, payback.pl]

- id: deutschlandcard
  name: DeutschlandCard
  category: other
  domains: [deutschlandcard.de]

- id: nectar
  name: Nectar Card
  category: other
  group: sainsburys
  names: [Nectar Points]
  domains: [nectar.com]

- id: air-miles
  name: AIR MILES
  category: other
  everyday: [AIR MILES]
  domains: [airmiles.ca, airmiles.nl]

- id: flybuys
  name: Flybuys
  category: other
  domains: [flybuys.com.au]

- id: experian
  name: Experian
  category: other
  domains: [experian.com, experian.co.uk]

- id: equifax
  name: Equifax
  category: other
  domains: [equifax.com, equifax.ca, equifax.co.uk]

- id: transunion
  name: TransUnion
  category: other
  domains: [transunion.com, transunion.ca]

- id: credit-karma
  name: Credit Karma
  category: other
  domains: [creditkarma.com, creditkarma.ca, creditkarma.co.uk]

- id: schufa
  name: SCHUFA
  category: other
  domains: [schufa.de, meineschufa.de]

- id: check24
  name: CHECK24
  category: other
  domains: [check24.de]

- id: hr-block
  name: H&R Block
  category: other
  domains: [hrblock.com]

- id: adt
  name: ADT
  category: other
  names: [ADT Security]
  everyday: [ADT]
  domains: [adt.com]

- id: publishers-clearing-house
  name: Publishers Clearing House
  category: other
  everyday: [PCH]
  domains: [pch.com]

- id: postcode-loterij
  name: Postcode Loterij
  category: other
  group: postcode-loterij
  domains: [postcodeloterij.nl]

- id: deloitte
  name: Deloitte
  category: other
  names: [Deloitte Touche Tohmatsu, デロイト トーマツ]
  domains: [deloitte.com, tohmatsu.co.jp]

- id: mckinsey
  name: McKinsey & Company
  category: other
  names: [マッキンゼー]
  everyday: [McKinsey]
  domains: [mckinsey.com]

- id: upwork
  name: Upwork
  category: other
  domains: [upwork.com]

- id: fiverr
  name: Fiverr
  category: other
  domains: [fiverr.com]

- id: doctolib
  name: Doctolib
  category: other
  domains: [doctolib.fr, doctolib.de, doctolib.it]

- id: northeastern-university
  name: Northeastern University
  category: other
  domains: [northeastern.edu]

- id: columbia-university
  name: Columbia University
  category: other
  domains: [columbia.edu]

- id: mega-millions
  name: Mega Millions
  category: other
  everyday: [Mega Millions]
  domains: [megamillions.com]

- id: powerball
  name: Powerball
  category: other
  everyday: [Powerball]
  domains: [powerball.com]

- id: the-national-lottery
  name: The National Lottery
  category: other
  everyday: [The National Lottery]
  domains: [national-lottery.co.uk, lottery.ie]

- id: peoples-postcode-lottery
  name: People's Postcode Lottery
  category: other
  domains: [postcodelottery.co.uk]

- id: deutsche-postcode-lotterie
  name: Deutsche Postcode Lotterie
  category: other
  domains: [postcode-lotterie.de]

- id: aktion-mensch
  name: Aktion Mensch
  category: other
  domains: [aktion-mensch.de]

- id: lotto24
  name: LOTTO24
  category: other
  domains: [lotto24.de]

- id: westlotto
  name: WestLotto
  category: other
  domains: [westlotto.de]

- id: deutsche-fernsehlotterie
  name: Deutsche Fernsehlotterie
  category: other
  domains: [fernsehlotterie.de]

- id: swisslos
  name: Swisslos
  category: other
  domains: [swisslos.ch]

- id: nederlandse-loterij
  name: Nederlandse Loterij
  category: other
  names: [Staatsloterij]
  domains: [nederlandseloterij.nl]

- id: vriendenloterij
  name: VriendenLoterij
  category: other
  group: postcode-loterij
  domains: [vriendenloterij.nl]

- id: nationale-loterij
  name: Nationale Loterij
  category: other
  everyday: [Nationale Loterij, Loterie Nationale]
  domains: [nationale-loterij.be, loterie-nationale.be]

- id: francaise-des-jeux
  name: Française des Jeux
  category: other
  everyday: [FDJ]
  domains: [fdj.fr]

- id: loterias-y-apuestas-del-estado
  name: Loterías y Apuestas del Estado
  category: other
  domains: [loteriasyapuestas.es]

- id: sisal
  name: Sisal
  category: other
  everyday: [Sisal]
  domains: [sisal.it]

- id: svenska-spel
  name: Svenska Spel
  category: other
  domains: [svenskaspel.se]

- id: norsk-tipping
  name: Norsk Tipping
  category: other
  domains: [norsk-tipping.no]

- id: danske-spil
  name: Danske Spil
  category: other
  domains: [danskespil.dk]

- id: veikkaus
  name: Veikkaus
  category: other
  everyday: [Veikkaus]
  domains: [veikkaus.fi]

- id: loto-quebec
  name: Loto-Québec
  category: other
  domains: [lotoquebec.com]

- id: draftkings
  name: DraftKings
  category: other
  domains: [draftkings.com]

- id: fanduel
  name: FanDuel
  category: other
  domains: [fanduel.com]

- id: bet365
  name: bet365
  category: other
  domains: [bet365.com, bet365.es, bet365.it, bet365.de, bet365.bet.br]

- id: meliuz
  name: Méliuz
  category: other
  domains: [meliuz.com.br]

- id: reclame-aqui
  name: Reclame Aqui
  category: other
  everyday: [Reclame Aqui]
  domains: [reclameaqui.com.br]

- id: jusbrasil
  name: Jusbrasil
  category: other
  domains: [jusbrasil.com.br]

- id: pluxee
  name: Pluxee
  category: other
  domains: [pluxee.com.br, pluxee.fr, pluxee.be, pluxee.es]

- id: alelo
  name: Alelo
  category: other
  everyday: [Alelo]
  domains: [alelo.com.br, meualelo.com.br]

- id: edenred
  name: Edenred
  category: other
  domains: [edenred.com, edenred.fr, edenred.it, edenred.be, edenred.es, edenred.com.mx, edenred.jp]

- id: buro-de-credito
  name: Buró de Crédito
  category: other
  domains: [burodecredito.com.mx]

- id: verivox
  name: Verivox
  category: other
  domains: [verivox.de]

- id: creditreform
  name: Creditreform
  category: other
  domains: [creditreform.de]

- id: indeed
  name: Indeed
  category: other
  everyday: [Indeed]
  domains: [indeed.com]

- id: glassdoor
  name: Glassdoor
  category: other
  domains: [glassdoor.com, glassdoor.co.uk, glassdoor.de, glassdoor.ca]

- id: ziprecruiter
  name: ZipRecruiter
  category: other
  domains: [ziprecruiter.com]

- id: robert-half
  name: Robert Half
  category: other
  everyday: [Robert Half]
  domains: [roberthalf.com]

- id: randstad
  name: Randstad
  category: other
  everyday: [Randstad]
  domains: [randstad.com, randstad.nl, randstad.de, randstad.fr, randstad.es, randstad.it, randstad.be, randstad.co.jp,
    randstadusa.com]

- id: quest-diagnostics
  name: Quest Diagnostics
  category: other
  domains: [questdiagnostics.com]

- id: labcorp
  name: Labcorp
  category: other
  domains: [labcorp.com]

- id: planet-fitness
  name: Planet Fitness
  category: other
  domains: [planetfitness.com]

- id: weightwatchers
  name: WeightWatchers
  category: other
  domains: [weightwatchers.com]

- id: basic-fit
  name: Basic-Fit
  category: other
  everyday: [Basic-Fit]
  domains: [basic-fit.com]
