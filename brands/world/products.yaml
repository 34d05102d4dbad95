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
  everyday: [HP]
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
  everyday: [Milwaukee]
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
  services: [Shark Vacuum, Ninja Air Fryer, Ninja CREAMi, Ninja Foodi]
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
  services: [Stanley Tumbler, Stanley Quencher]
  everyday: [Stanley]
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
  everyday: [Mercedes]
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
  everyday: [Makita]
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
  services: [Emma Matratze]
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

- id: craftsman
  name: Craftsman
  category: product
  everyday: [Craftsman]
  domains: [craftsman.com]

- id: ryobi
  name: Ryobi
  category: product
  names: [Ryobi Tools]
  domains: [ryobitools.com, ryobitools.eu, ryobi.com.au, ryobi-group.co.jp]

- id: ridgid
  name: RIDGID
  category: product
  domains: [ridgid.com]

- id: snap-on
  name: Snap-on
  category: product
  everyday: [Snap-on]
  domains: [snapon.com]

- id: klein-tools
  name: Klein Tools
  category: product
  domains: [kleintools.com]

- id: husqvarna
  name: Husqvarna
  category: product
  domains: [husqvarna.com]

- id: john-deere
  name: John Deere
  category: product
  domains: [deere.com, deere.de, deere.co.uk, deere.com.br, johndeere.com]

- id: gardena
  name: Gardena
  category: product
  everyday: [Gardena]
  domains: [gardena.com]

- id: hilti
  name: Hilti
  category: product
  domains: [hilti.com, hilti.de, hilti.fr, hilti.co.uk, hilti.co.jp]

- id: festool
  name: Festool
  category: product
  domains: [festool.com, festool.de, festoolusa.com]

- id: metabo
  name: Metabo
  category: product
  everyday: [Metabo]
  domains: [metabo.com]

- id: weber-grills
  name: Weber Grills
  category: product
  names: [Weber Grill]
  domains: [weber.com]

- id: traeger
  name: Traeger
  category: product
  names: [Traeger Grills]
  everyday: [Traeger]
  domains: [traeger.com]

- id: blackstone-griddle
  name: Blackstone Griddle
  category: product
  everyday: [Blackstone]
  domains: [blackstoneproducts.com]

- id: igloo-coolers
  name: Igloo Coolers
  category: product
  everyday: [Igloo]
  domains: [igloocoolers.com]

- id: hydro-flask
  name: Hydro Flask
  category: product
  domains: [hydroflask.com]

- id: owala
  name: Owala
  category: product
  domains: [owalalife.com]

- id: cuisinart
  name: Cuisinart
  category: product
  domains: [cuisinart.com, cuisinart.ca]

- id: vitamix
  name: Vitamix
  category: product
  domains: [vitamix.com]

- id: nutribullet
  name: NutriBullet
  category: product
  domains: [nutribullet.com]

- id: instant-pot
  name: Instant Pot
  category: product
  everyday: [Instant Pot]
  domains: [instantpot.com]

- id: hexclad
  name: HexClad
  category: product
  domains: [hexclad.com]

- id: breville
  name: Breville
  category: product
  domains: [breville.com]

- id: bissell
  name: Bissell
  category: product
  everyday: [Bissell]
  domains: [bissell.com]

- id: whirlpool
  name: Whirlpool
  category: product
  everyday: [Whirlpool]
  domains: [whirlpool.com, whirlpool.ca, whirlpool.fr, whirlpool.it]

- id: electrolux
  name: Electrolux
  category: product
  domains: [electrolux.com, electrolux.com.br, electrolux.se, electrolux.fr, electrolux.it]

- id: ge-appliances
  name: GE Appliances
  category: product
  domains: [geappliances.com]

- id: krups
  name: Krups
  category: product
  domains: [krups.de]

- id: zwilling
  name: Zwilling
  category: product
  everyday: [Zwilling]
  domains: [zwilling.com]

- id: tramontina
  name: Tramontina
  category: product
  domains: [tramontina.com.br, tramontina.com]

- id: brastemp
  name: Brastemp
  category: product
  domains: [brastemp.com.br]

- id: cecotec
  name: Cecotec
  category: product
  domains: [cecotec.es]

- id: waterpik
  name: Waterpik
  category: product
  domains: [waterpik.com]

- id: colgate
  name: Colgate
  category: product
  everyday: [Colgate]
  domains: [colgate.com, colgate.com.br, colgatepalmolive.com]

- id: bose
  name: Bose
  category: product
  everyday: [Bose]
  domains: [bose.com, bose.co.jp, bose.de, bose.co.uk]

- id: jbl
  name: JBL
  category: product
  everyday: [JBL]
  domains: [jbl.com, jbl.com.br]

- id: sonos
  name: Sonos
  category: product
  domains: [sonos.com]

- id: garmin
  name: Garmin
  category: product
  domains: [garmin.com, garmin.co.jp]

- id: gopro
  name: GoPro
  category: product
  domains: [gopro.com]

- id: logitech
  name: Logitech
  category: product
  domains: [logitech.com, logi.com, logitechg.com, logicool.co.jp]

- id: asus
  name: ASUS
  category: product
  domains: [asus.com]

- id: acer
  name: Acer
  category: product
  everyday: [Acer]
  domains: [acer.com]

- id: ring-doorbell
  name: Ring Doorbell
  category: product
  group: amazon
  domains: [ring.com]

- id: simplisafe
  name: SimpliSafe
  category: product
  domains: [simplisafe.com]

- id: vivint
  name: Vivint
  category: product
  domains: [vivint.com]

- id: under-armour
  name: Under Armour
  category: product
  domains: [underarmour.com, underarmour.co.uk, underarmour.de, underarmour.co.jp]

- id: skechers
  name: Skechers
  category: product
  domains: [skechers.com, skechers.de, skechers.co.uk, skechers.jp]

- id: crocs
  name: Crocs
  category: product
  everyday: [Crocs]
  domains: [crocs.com, crocs.de, crocs.co.uk, crocs.co.jp]

- id: birkenstock
  name: Birkenstock
  category: product
  domains: [birkenstock.com]

- id: carhartt
  name: Carhartt
  category: product
  domains: [carhartt.com, carhartt-wip.com]

- id: columbia-sportswear
  name: Columbia Sportswear
  category: product
  domains: [columbia.com, columbiasports.co.jp]

- id: oakley
  name: Oakley
  category: product
  everyday: [Oakley]
  domains: [oakley.com]

- id: michael-kors
  name: Michael Kors
  category: product
  domains: [michaelkors.com, michaelkors.co.uk, michaelkors.de, michaelkors.jp, michaelkors.global]

- id: ralph-lauren
  name: Ralph Lauren
  category: product
  domains: [ralphlauren.com, ralphlauren.co.uk, ralphlauren.de, ralphlauren.co.jp]

- id: lacoste
  name: Lacoste
  category: product
  everyday: [Lacoste]
  domains: [lacoste.com, lacoste.jp]

- id: gucci
  name: Gucci
  category: product
  everyday: [Gucci]
  domains: [gucci.com]

- id: chanel
  name: Chanel
  category: product
  everyday: [Chanel]
  domains: [chanel.com]

- id: dior
  name: Dior
  category: product
  everyday: [Dior]
  domains: [dior.com]

- id: cartier
  name: Cartier
  category: product
  everyday: [Cartier]
  domains: [cartier.com, cartier.jp]

- id: estee-lauder
  name: Estée Lauder
  category: product
  domains: [esteelauder.com, esteelauder.co.uk, esteelauder.jp]

- id: clarins
  name: Clarins
  category: product
  domains: [clarins.com, clarins.fr, clarins.co.uk, clarins.jp, clarinsusa.com]

- id: goodyear
  name: Goodyear
  category: product
  everyday: [Goodyear]
  domains: [goodyear.com, goodyear.eu]

- id: michelin
  name: Michelin
  category: product
  everyday: [Michelin]
  domains: [michelin.com, michelin.fr, michelin.de, michelin.co.jp, michelinman.com]

- id: harley-davidson
  name: Harley-Davidson
  category: product
  domains: [harley-davidson.com]
