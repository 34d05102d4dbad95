# Restaurants, food and drink outside Japan. The format is described in docs/brands.md.

- id: mcdonalds
  name: McDonald's
  category: food
  site: https://www.mcdonalds.com/
  site_ja: https://www.mcdonalds.co.jp/
  names: [マクドナルド]
  domains: [mcdonalds.com, mcdonalds.de, mcdonalds.fr, mcdonalds.es, mcdonalds.it, mcdonalds.co.jp, mcdonalds.com.br,
    mcdonalds.com.au, mcdonalds.at]

- id: starbucks
  name: Starbucks
  category: food
  site: https://www.starbucks.com/
  site_ja: https://www.starbucks.co.jp/
  names: [スターバックス]
  domains: [starbucks.com, starbucks.co.jp, starbucks.co.uk, starbucks.ca, starbucks.de, starbucks.fr, sbux.co]

- id: tim-hortons
  name: Tim Hortons
  category: food
  domains: [timhortons.com, timhortons.ca]

- id: dunkin
  name: Dunkin' Donuts
  category: food
  everyday: [Dunkin']
  domains: [dunkindonuts.com]

- id: burger-king
  name: Burger King
  category: food
  domains: [bk.com, burgerking.de, burgerking.fr, burgerking.es, burgerking.co.uk, burgerking.com.br, burgerking.co.jp]

- id: kfc
  name: KFC
  category: food
  site_ja: https://www.kfc.co.jp/
  names: [Kentucky Fried Chicken]
  everyday: [KFC]
  domains: [kfc.com, kfc.co.uk, kfc.de, kfc.fr, kfc.co.jp, kfc.com.au]

- id: subway
  name: Subway
  category: food
  everyday: [Subway]
  domains: [subway.com]

- id: chick-fil-a
  name: Chick-fil-A
  category: food
  domains: [chick-fil-a.com]

- id: chipotle
  name: Chipotle
  category: food
  names: [Chipotle Mexican Grill]
  everyday: [Chipotle]
  domains: [chipotle.com]

- id: taco-bell
  name: Taco Bell
  category: food
  domains: [tacobell.com]

- id: wendys
  name: Wendy's
  category: food
  everyday: [Wendy's]
  domains: [wendys.com]

- id: dominos
  name: Domino's Pizza
  category: food
  site_ja: https://www.dominos.jp/
  names: [ドミノ・ピザ]
  everyday: [Domino's]
  domains: [dominos.com, dominos.co.uk, dominos.de, dominos.fr, dominos.nl, dominos.jp, dominos.com.au]

- id: pizza-hut
  name: Pizza Hut
  category: food
  domains: [pizzahut.com, pizzahut.co.uk, pizzahut.jp]

- id: olive-garden
  name: Olive Garden
  category: food
  domains: [olivegarden.com]

- id: texas-roadhouse
  name: Texas Roadhouse
  category: food
  domains: [texasroadhouse.com]

- id: outback-steakhouse
  name: Outback Steakhouse
  category: food
  domains: [outback.com]

- id: longhorn-steakhouse
  name: LongHorn Steakhouse
  category: food
  domains: [longhornsteakhouse.com]

- id: red-lobster
  name: Red Lobster
  category: food
  domains: [redlobster.com]

- id: applebees
  name: Applebee's
  category: food
  domains: [applebees.com]

- id: cracker-barrel
  name: Cracker Barrel
  category: food
  domains: [crackerbarrel.com]

- id: cheesecake-factory
  name: Cheesecake Factory
  category: food
  domains: [thecheesecakefactory.com]

- id: panera-bread
  name: Panera Bread
  category: food
  domains: [panerabread.com]

- id: greggs
  name: Greggs
  category: food
  everyday: [Greggs]
  domains: [greggs.co.uk, greggs.com]

- id: coca-cola
  name: Coca-Cola
  category: food
  site_ja: https://www.coca-cola.com/jp/ja
  names: [コカ・コーラ]
  domains: [coca-cola.com, coca-colacompany.com, coke.com, cocacola.co.jp]

- id: pepsi
  name: Pepsi
  category: food
  names: [PepsiCo]
  domains: [pepsi.com, pepsico.com]

- id: red-bull
  name: Red Bull
  category: food
  domains: [redbull.com]

- id: heineken
  name: Heineken
  category: food
  everyday: [Heineken]
  domains: [heineken.com]

- id: nestle
  name: Nestlé
  category: food
  group: nestle
  site_ja: https://www.nestle.co.jp/
  domains: [nestle.com, nestle.de, nestle.fr, nestle.co.jp, nestle.jp, nestle.com.br]

- id: nespresso
  name: Nespresso
  category: food
  group: nestle
  names: [ネスプレッソ]
  domains: [nespresso.com]

- id: lavazza
  name: Lavazza
  category: food
  domains: [lavazza.com, lavazza.it, lavazza.de, lavazza.fr]

- id: ferrero
  name: Ferrero
  category: food
  services: [Ferrero Rocher, Nutella, Kinder Bueno, Kinder Überraschung]
  everyday: [Ferrero, Kinder, Kinder Schokolade]
  domains: [ferrero.com, kinder.com, nutella.com, ferrerorocher.com]

- id: milka
  name: Milka
  category: food
  everyday: [Milka]
  domains: [milka.com]

- id: lindt
  name: Lindt
  category: food
  everyday: [Lindt]
  domains: [lindt.com, lindt.de, lindt.ch, lindt.fr, lindt.co.uk, lindt.it, lindtusa.com]

- id: haribo
  name: HARIBO
  category: food
  domains: [haribo.com]

- id: cadbury
  name: Cadbury
  category: food
  everyday: [Cadbury]
  domains: [cadbury.co.uk]

- id: knorr
  name: Knorr
  category: food
  group: unilever
  everyday: [Knorr]
  domains: [knorr.com]

- id: hellofresh
  name: HelloFresh
  category: food
  domains: [hellofresh.com, hellofresh.de, hellofresh.nl, hellofresh.fr, hellofresh.co.uk, hellofresh.ca,
    hellofresh.com.au]

- id: doordash
  name: DoorDash
  category: food
  domains: [doordash.com]

- id: grubhub
  name: Grubhub
  category: food
  domains: [grubhub.com]

- id: deliveroo
  name: Deliveroo
  category: food
  domains: [deliveroo.co.uk, deliveroo.fr, deliveroo.it, deliveroo.be, deliveroo.com]

- id: lieferando
  name: Lieferando
  category: food
  names: [Thuisbezorgd]
  everyday: [Just Eat]
  domains: [lieferando.de, lieferando.at, thuisbezorgd.nl, just-eat.co.uk, takeaway.com]

- id: ifood
  name: iFood
  category: food
  domains: [ifood.com.br]

- id: cacau-show
  name: Cacau Show
  category: food
  domains: [cacaushow.com.br]

- id: ritter-sport
  name: Ritter Sport
  category: food
  domains: [ritter-sport.com]

- id: dr-oetker
  name: Dr. Oetker
  category: food
  domains: [oetker.de, oetker.com, oetker.nl]

- id: douwe-egberts
  name: Douwe Egberts
  category: food
  domains: [de.nl]

- id: hersheys
  name: Hershey's
  category: food
  domains: [hersheyland.com, thehersheycompany.com]

- id: krispy-kreme
  name: Krispy Kreme
  category: food
  domains: [krispykreme.com, krispykreme.co.uk]

- id: popeyes
  name: Popeyes
  category: food
  everyday: [Popeyes]
  domains: [popeyes.com]

- id: dairy-queen
  name: Dairy Queen
  category: food
  domains: [dairyqueen.com]

- id: buffalo-wild-wings
  name: Buffalo Wild Wings
  category: food
  domains: [buffalowildwings.com]

- id: costa-coffee
  name: Costa Coffee
  category: food
  domains: [costa.co.uk]

- id: arbys
  name: Arby's
  category: food
  domains: [arbys.com]

- id: sonic-drive-in
  name: Sonic Drive-In
  category: food
  domains: [sonicdrivein.com]

- id: jack-in-the-box
  name: Jack in the Box
  category: food
  everyday: [Jack in the Box]
  domains: [jackinthebox.com]

- id: whataburger
  name: Whataburger
  category: food
  domains: [whataburger.com]

- id: in-n-out-burger
  name: In-N-Out Burger
  category: food
  domains: [in-n-out.com]

- id: five-guys
  name: Five Guys
  category: food
  everyday: [Five Guys]
  domains: [fiveguys.com, fiveguys.co.uk]

- id: panda-express
  name: Panda Express
  category: food
  domains: [pandaexpress.com]

- id: papa-johns
  name: Papa Johns
  category: food
  domains: [papajohns.com, papajohns.co.uk]

- id: little-caesars
  name: Little Caesars
  category: food
  domains: [littlecaesars.com, littlecaesars.ca]

- id: jersey-mikes
  name: Jersey Mike's
  category: food
  domains: [jerseymikes.com]

- id: jimmy-johns
  name: Jimmy John's
  category: food
  domains: [jimmyjohns.com]

- id: raising-canes
  name: Raising Cane's
  category: food
  domains: [raisingcanes.com]

- id: wingstop
  name: Wingstop
  category: food
  domains: [wingstop.com]

- id: culvers
  name: Culver's
  category: food
  everyday: [Culver's]
  domains: [culvers.com]

- id: chilis
  name: Chili's
  category: food
  everyday: [Chili's]
  domains: [chilis.com]

- id: dennys
  name: Denny's
  category: food
  everyday: [Denny's]
  domains: [dennys.com, dennys.jp, dennys.ca]

- id: ihop
  name: IHOP
  category: food
  domains: [ihop.com]

- id: red-robin
  name: Red Robin
  category: food
  everyday: [Red Robin]
  domains: [redrobin.com]

- id: golden-corral
  name: Golden Corral
  category: food
  domains: [goldencorral.com]

- id: waffle-house
  name: Waffle House
  category: food
  domains: [wafflehouse.com]

- id: ruths-chris
  name: Ruth's Chris
  category: food
  domains: [ruthschris.com]

- id: baskin-robbins
  name: Baskin-Robbins
  category: food
  domains: [baskinrobbins.com]

- id: dutch-bros
  name: Dutch Bros
  category: food
  domains: [dutchbros.com]

- id: nandos
  name: Nando's
  category: food
  everyday: [Nando's]
  domains: [nandos.co.uk, nandos.com.au, nandos.com]

- id: glovo
  name: Glovo
  category: food
  domains: [glovoapp.com]

- id: rappi
  name: Rappi
  category: food
  everyday: [Rappi]
  domains: [rappi.com, rappi.com.mx, rappi.com.br, rappi.com.co]

- id: kelloggs
  name: Kellogg's
  category: food
  domains: [kelloggs.com]

- id: ben-jerrys
  name: Ben & Jerry's
  category: food
  domains: [benjerry.com, benjerry.co.uk, benjerry.de]

- id: harry-david
  name: Harry & David
  category: food
  everyday: [Harry & David]
  domains: [harryanddavid.com]

- id: godiva
  name: Godiva
  category: food
  everyday: [Godiva]
  domains: [godiva.com, godiva.co.jp]

- id: kopenhagen-chocolates
  name: Kopenhagen Chocolates
  category: food
  domains: [kopenhagen.com.br]

- id: ze-delivery
  name: Zé Delivery
  category: food
  domains: [ze.delivery]
