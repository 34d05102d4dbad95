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
  domains: [pch.com]

- id: postcode-loterij
  name: Postcode Loterij
  category: other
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
