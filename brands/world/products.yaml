# Makers of consumer goods and cars outside Japan. The format is described in docs/brands.md.

- id: samsung
  name: Samsung
  category: product
  site: https://www.samsung.com/
  site_ja: https://www.samsung.com/jp/
  names: [サムスン]
  domains: [samsung.com, samsungusa.com]

- id: xiaomi
  name: Xiaomi
  category: product
  names: [シャオミ]
  domains: [mi.com, xiaomi.com]

- id: huawei
  name: Huawei
  category: product
  names: [ファーウェイ]
  domains: [huawei.com]

- id: lg-electronics
  name: LG Electronics
  category: product
  domains: [lg.com, lge.com]

- id: dell
  name: Dell
  category: product
  site_ja: https://www.dell.com/ja-jp
  names: [Dell Technologies]
  everyday: [Dell]
  domains: [dell.com, delltechnologies.com]

- id: hp
  name: Hewlett-Packard
  category: product
  site_ja: https://jp.ext.hp.com/
  names: [HP Inc]
  services: [HP Instant Ink]
  domains: [hp.com, hpsmart.com, hpe.com]

- id: lenovo
  name: Lenovo
  category: product
  site_ja: https://www.lenovo.com/jp/ja/
  names: [レノボ]
  domains: [lenovo.com]

- id: dyson
  name: Dyson
  category: product
  site_ja: https://www.dyson.co.jp/
  everyday: [Dyson, ダイソン]
  domains: [dyson.com, dyson.co.uk, dyson.de, dyson.fr, dyson.nl, dyson.es, dyson.it, dyson.co.jp]

- id: philips
  name: Philips
  category: product
  services: [Philips Sonicare]
  everyday: [Philips]
  domains: [philips.com, philips.de, philips.nl, philips.fr, philips.es, philips.it, philips.co.uk, philips.co.jp]

- id: bosch
  name: Bosch
  category: product
  names: [Bosch Professional]
  everyday: [Bosch]
  domains: [bosch.com, bosch.de, bosch-home.com, bosch-professional.com, bosch-diy.com]

- id: dewalt
  name: DeWalt
  category: product
  domains: [dewalt.com, dewalt.de, dewalt.co.uk]

- id: milwaukee-tool
  name: Milwaukee Tool
  category: product
  domains: [milwaukeetool.com, milwaukeetool.eu]

- id: karcher
  name: Kärcher
  category: product
  domains: [kaercher.com, karcher.com]

- id: stihl
  name: STIHL
  category: product
  domains: [stihl.de, stihl.com, stihl.fr, stihlusa.com]

- id: tefal
  name: Tefal
  category: product
  domains: [tefal.com, tefal.fr, tefal.de, tefal.nl, tefal.co.uk]

- id: kitchenaid
  name: KitchenAid
  category: product
  domains: [kitchenaid.com, kitchenaid.de]

- id: sharkninja
  name: SharkNinja
  category: product
  names: [Ninja Kitchen]
  domains: [sharkninja.com, ninjakitchen.com, ninjakitchen.co.uk, ninjakitchen.de, sharkclean.com, sharkclean.co.uk,
    sharkclean.de]

- id: delonghi
  name: De'Longhi
  category: product
  domains: [delonghi.com]

- id: vorwerk
  name: Vorwerk
  category: product
  services: [Thermomix]
  everyday: [Vorwerk]
  domains: [vorwerk.com, vorwerk.de, thermomix.com]

- id: le-creuset
  name: Le Creuset
  category: product
  domains: [lecreuset.com, lecreuset.de, lecreuset.fr, lecreuset.co.uk]

- id: tupperware
  name: Tupperware
  category: product
  domains: [tupperware.com, tupperware.de]

- id: keurig
  name: Keurig
  category: product
  domains: [keurig.com, keurig.ca]

- id: yeti
  name: YETI
  category: product
  names: [YETI Coolers]
  everyday: [YETI]
  domains: [yeti.com]

- id: stanley-1913
  name: Stanley 1913
  category: product
  domains: [stanley1913.com]

- id: oral-b
  name: Oral-B
  category: product
  domains: [oralb.com, oralb.de, oralb.co.uk, oralb.nl, oralb.fr]

- id: gillette
  name: Gillette
  category: product
  everyday: [Gillette]
  domains: [gillette.com, gillette.de, gillette.nl, gillette.co.uk, gillette.fr]

- id: procter-gamble
  name: Procter & Gamble
  category: product
  domains: [pg.com]

- id: dove
  name: Dove
  category: product
  group: unilever
  everyday: [Dove]
  domains: [dove.com]

- id: unilever
  name: Unilever
  category: product
  group: unilever
  domains: [unilever.com]

- id: nivea
  name: NIVEA
  category: product
  domains: [nivea.com, nivea.de, nivea.nl, nivea.fr, nivea.co.uk, nivea.es, nivea.it]

- id: loreal
  name: L'Oréal
  category: product
  domains: [loreal.com, lorealparisusa.com, loreal-paris.fr, loreal-paris.de, loreal-paris.co.uk]

- id: nike
  name: Nike
  category: product
  site_ja: https://www.nike.com/jp/
  everyday: [Nike, ナイキ]
  domains: [nike.com]

- id: adidas
  name: adidas
  category: product
  site_ja: https://www.adidas.jp/
  names: [アディダス]
  domains: [adidas.com, adidas.de, adidas.co.uk, adidas.fr, adidas.es, adidas.it, adidas.nl, adidas.jp, adidas.com.br]

- id: new-balance
  name: New Balance
  category: product
  names: [ニューバランス]
  everyday: [New Balance]
  domains: [newbalance.com, newbalance.jp, newbalance.co.uk, newbalance.de]

- id: lululemon
  name: lululemon
  category: product
  domains: [lululemon.com, lululemon.co.uk, lululemon.co.jp]

- id: ray-ban
  name: Ray-Ban
  category: product
  names: [レイバン]
  domains: [ray-ban.com]

- id: louis-vuitton
  name: Louis Vuitton
  category: product
  site_ja: https://jp.louisvuitton.com/
  names: [ルイ・ヴィトン]
  domains: [louisvuitton.com]

- id: rolex
  name: Rolex
  category: product
  site_ja: https://www.rolex.com/ja
  names: [ロレックス]
  domains: [rolex.com]

- id: swarovski
  name: Swarovski
  category: product
  domains: [swarovski.com]

- id: lego
  name: LEGO
  category: product
  domains: [lego.com]

- id: mercedes-benz
  name: Mercedes-Benz
  category: product
  site_ja: https://www.mercedes-benz.co.jp/
  names: [メルセデス・ベンツ]
  domains: [mercedes-benz.com, mercedes-benz.de, mercedes-benz.co.uk, mercedes-benz.fr, mercedes-benz.co.jp, mbusa.com,
    mercedes.me]

- id: bmw
  name: BMW
  category: product
  everyday: [BMW]
  domains: [bmw.com, bmw.de, bmw.co.uk, bmw.fr, bmw.co.jp, bmwusa.com, bmwgroup.com]

- id: volkswagen
  name: Volkswagen
  category: product
  domains: [volkswagen.de, volkswagen.com, volkswagen.co.uk, volkswagen.fr, volkswagen.co.jp, vw.com]

- id: tesla
  name: Tesla
  category: product
  names: [Tesla Motors]
  everyday: [Tesla]
  domains: [tesla.com]

- id: dassault-aviation
  name: Dassault Aviation
  category: product
  domains: [dassault-aviation.com]

- id: miele
  name: Miele Hausgeräte
  category: product
  everyday: [Miele]
  domains: [miele.com, miele.de, miele.nl, miele.fr, miele.at]

- id: makita-tools
  name: Makita Tools
  category: product
  names: [Makita Werkzeug]
  domains: [makita.de, makita.nl, makita.fr, makitatools.com]

- id: einhell
  name: Einhell
  category: product
  domains: [einhell.de, einhell.com]

- id: black-decker
  name: Black & Decker
  category: product
  domains: [blackanddecker.com]

- id: moulinex
  name: Moulinex
  category: product
  domains: [moulinex.fr, moulinex.es, moulinex.it]

- id: rowenta
  name: Rowenta
  category: product
  domains: [rowenta.fr, rowenta.de, rowenta.es, rowenta.it]

- id: smeg
  name: SMEG
  category: product
  everyday: [SMEG]
  domains: [smeg.com]

- id: wmf
  name: WMF
  category: product
  everyday: [WMF]
  domains: [wmf.com]

- id: sodastream
  name: SodaStream
  category: product
  domains: [sodastream.com, sodastream.de, sodastream.nl, sodastream.fr]

- id: irobot
  name: iRobot
  category: product
  services: [Roomba]
  domains: [irobot.com, irobot.de]

- id: samsonite
  name: Samsonite
  category: product
  domains: [samsonite.com, samsonite.de, samsonite.fr, samsonite.nl]

- id: emma-matratzen
  name: Emma Matratzen
  category: product
  names: [Emma Sleep]
  domains: [emma-matratze.de, emma-sleep.com, emma-sleep.nl, emma-sleep.co.uk]

- id: lancome
  name: Lancôme
  category: product
  domains: [lancome.fr, lancome.de, lancome.es, lancome.it, lancome-usa.com]

- id: pampers
  name: Pampers
  category: product
  everyday: [Pampers]
  domains: [pampers.com, pampers.de, pampers.fr, pampers.co.uk]

- id: persil
  name: Persil
  category: product
  everyday: [Persil]
  domains: [persil.de]

- id: the-north-face
  name: The North Face
  category: product
  domains: [thenorthface.com]

- id: audi
  name: Audi
  category: product
  everyday: [Audi]
  domains: [audi.com, audi.de, audi.fr, audi.co.uk, audi.co.jp, audiusa.com]
