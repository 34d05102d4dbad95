# Shops, supermarkets and marketplaces outside Japan. The format is described in docs/brands.md.

- id: amazon
  name: Amazon
  category: shop
  group: amazon
  site: https://www.amazon.com/
  site_ja: https://www.amazon.co.jp/
  names: [アマゾン, Amazon.co.jp, Amazon.com, Amazon.de, Amazon Japan, アマゾンジャパン, 亚马逊]
  services: [Amazon Prime, Amazonプライム, アマゾンプライム, Prime Video, プライムビデオ, Amazon Pay, Amazon Music, Amazon Business,
    Amazon Seller Central, Kindle Unlimited]
  everyday: [Kindle]
  domains: [amazon.com, amazon.co.jp, amazon.jp, amazon.co.uk, amazon.de, amazon.fr, amazon.it, amazon.es, amazon.nl,
    amazon.se, amazon.pl, amazon.ca, amazon.com.au, amazon.com.br, amazon.com.mx, amazon.com.be, amazon.com.tr,
    amazon.in, amazon.sg, amazon.ae, amazon.sa, amazon.eg, amazon.cn, amazon.ie, amazon.co.za, amazon.at, amazon.jobs,
    amzn.to, amzn.com, amzn.eu, amzn.asia, amzn.in, a.co, primevideo.com, media-amazon.com, ssl-images-amazon.com,
    images-amazon.com, aboutamazon.com, aboutamazon.jp, amazongames.com]

- id: ebay
  name: eBay
  category: shop
  site: https://www.ebay.com/
  names: [イーベイ]
  domains: [ebay.com, ebay.co.uk, ebay.de, ebay.fr, ebay.it, ebay.es, ebay.nl, ebay.be, ebay.at, ebay.ch, ebay.ie,
    ebay.pl, ebay.ca, ebay.com.au, ebay.co.jp, ebayinc.com]

- id: walmart
  name: Walmart
  category: shop
  group: walmart
  site: https://www.walmart.com/
  services: [Walmart Plus]
  domains: [walmart.com, walmart.ca, walmart.com.mx]

- id: costco
  name: Costco
  category: shop
  site: https://www.costco.com/
  site_ja: https://www.costco.co.jp/
  names: [コストコ, Costco Wholesale]
  domains: [costco.com, costco.co.jp, costco.ca, costco.co.uk, costco.com.au, costco.com.mx, costco.fr, costco.es,
    costco.co.kr, costco.com.tw, costcotravel.com]

- id: ikea
  name: IKEA
  category: shop
  site: https://www.ikea.com/
  site_ja: https://www.ikea.com/jp/ja/
  names: [イケア]
  services: [IKEA Family]
  domains: [ikea.com, ikea.jp, ikea.de, ingka.com]

- id: temu
  name: Temu
  category: shop
  site: https://www.temu.com/
  site_ja: https://www.temu.com/jp
  domains: [temu.com]
  senders: [temuemail.com]

- id: shein
  name: SHEIN
  category: shop
  site: https://www.shein.com/
  site_ja: https://jp.shein.com/
  names: [シーイン]
  domains: [shein.com, shein.co.uk, shein.com.mx, shein.se]
  senders: [sheinemail.com]

- id: aliexpress
  name: AliExpress
  category: shop
  group: alibaba
  site: https://www.aliexpress.com/
  site_ja: https://ja.aliexpress.com/
  names: [アリエクスプレス]
  domains: [aliexpress.com, aliexpress.us, aliexpress.ru]

- id: target
  name: Target
  category: shop
  site: https://www.target.com/
  names: [Target Circle, Target Corporation, Target RedCard]
  everyday: [Target]
  domains: [target.com]

- id: best-buy
  name: Best Buy
  category: shop
  site: https://www.bestbuy.com/
  services: [Geek Squad]
  domains: [bestbuy.com, bestbuy.ca, geeksquad.com]

- id: home-depot
  name: Home Depot
  category: shop
  site: https://www.homedepot.com/
  names: [The Home Depot]
  domains: [homedepot.com, homedepot.ca, homedepot.com.mx]

- id: lowes
  name: Lowe's
  category: shop
  site: https://www.lowes.com/
  services: [Kobalt Tools]
  everyday: [Kobalt]
  domains: [lowes.com]

- id: ace-hardware
  name: Ace Hardware
  category: shop
  site: https://www.acehardware.com/
  domains: [acehardware.com]

- id: harbor-freight
  name: Harbor Freight
  category: shop
  site: https://www.harborfreight.com/
  names: [Harbor Freight Tools]
  domains: [harborfreight.com]

- id: tractor-supply
  name: Tractor Supply
  category: shop
  site: https://www.tractorsupply.com/
  domains: [tractorsupply.com]

- id: menards
  name: Menards
  category: shop
  domains: [menards.com]

- id: northern-tool
  name: Northern Tool
  category: shop
  domains: [northerntool.com]

- id: sams-club
  name: Sam's Club
  category: shop
  group: walmart
  site: https://www.samsclub.com/
  domains: [samsclub.com, sams.com.mx, samsclub.com.br]

- id: bjs-wholesale-club
  name: BJ's Wholesale Club
  category: shop
  names: [BJ's Wholesale]
  everyday: [BJ's]
  domains: [bjs.com]

- id: kroger
  name: Kroger
  category: shop
  group: kroger
  site: https://www.kroger.com/
  domains: [kroger.com]

- id: publix
  name: Publix
  category: shop
  domains: [publix.com]

- id: safeway
  name: Safeway
  category: shop
  domains: [safeway.com, safeway.ca]

- id: albertsons
  name: Albertsons
  category: shop
  domains: [albertsons.com]

- id: whole-foods-market
  name: Whole Foods Market
  category: shop
  group: amazon
  everyday: [Whole Foods]
  domains: [wholefoodsmarket.com]

- id: trader-joes
  name: Trader Joe's
  category: shop
  domains: [traderjoes.com]

- id: wegmans
  name: Wegmans
  category: shop
  domains: [wegmans.com]

- id: meijer
  name: Meijer
  category: shop
  everyday: [Meijer]
  domains: [meijer.com]

- id: h-e-b
  name: H-E-B
  category: shop
  everyday: [H-E-B]
  domains: [heb.com]

- id: food-lion
  name: Food Lion
  category: shop
  domains: [foodlion.com]

- id: cvs
  name: CVS
  category: shop
  site: https://www.cvs.com/
  names: [CVS Pharmacy, CVS Health, CVS Caremark]
  everyday: [CVS]
  domains: [cvs.com, cvshealth.com, caremark.com]

- id: walgreens
  name: Walgreens
  category: shop
  site: https://www.walgreens.com/
  domains: [walgreens.com]

- id: rite-aid
  name: Rite Aid
  category: shop
  domains: [riteaid.com]

- id: kohls
  name: Kohl's
  category: shop
  site: https://www.kohls.com/
  domains: [kohls.com]

- id: macys
  name: Macy's
  category: shop
  site: https://www.macys.com/
  domains: [macys.com]

- id: nordstrom
  name: Nordstrom
  category: shop
  domains: [nordstrom.com, nordstromrack.com]

- id: jcpenney
  name: JCPenney
  category: shop
  domains: [jcpenney.com, jcp.com]

- id: tj-maxx
  name: TJ Maxx
  category: shop
  group: tj-maxx
  names: [TK Maxx]
  domains: [tjx.com, tjmaxx.com, tkmaxx.com]

- id: marshalls
  name: Marshalls
  category: shop
  everyday: [Marshalls]
  domains: [marshalls.com, marshalls.ca]

- id: dollar-general
  name: Dollar General
  category: shop
  domains: [dollargeneral.com]

- id: dollar-tree
  name: Dollar Tree
  category: shop
  domains: [dollartree.com]

- id: dicks-sporting-goods
  name: Dick's Sporting Goods
  category: shop
  site: https://www.dickssportinggoods.com/
  everyday: [Dick's]
  domains: [dickssportinggoods.com]
  senders: [dcsg.com]

- id: academy-sports
  name: Academy Sports
  category: shop
  everyday: [Academy Sports]
  domains: [academy.com]

- id: bass-pro-shops
  name: Bass Pro Shops
  category: shop
  names: [Cabela's]
  everyday: [Bass Pro]
  domains: [basspro.com, cabelas.com, cabelas.ca]

- id: rei-co-op
  name: REI Co-op
  category: shop
  domains: [rei.com]

- id: bath-body-works
  name: Bath & Body Works
  category: shop
  domains: [bathandbodyworks.com]

- id: bed-bath-beyond
  name: Bed Bath & Beyond
  category: shop
  domains: [bedbathandbeyond.com]

- id: victorias-secret
  name: Victoria's Secret
  category: shop
  domains: [victoriassecret.com]

- id: ulta-beauty
  name: Ulta Beauty
  category: shop
  everyday: [Ulta]
  domains: [ulta.com]

- id: sephora
  name: Sephora
  category: shop
  names: [セフォラ]
  domains: [sephora.com, sephora.fr, sephora.it, sephora.es, sephora.de, sephora.pt, sephora.pl, sephora.co.uk,
    sephora.com.br, sephora.com.mx, sephora.com.au]

- id: wayfair
  name: Wayfair
  category: shop
  domains: [wayfair.com, wayfair.co.uk, wayfair.ca, wayfair.de]

- id: etsy
  name: Etsy
  category: shop
  domains: [etsy.com]

- id: newegg
  name: Newegg
  category: shop
  domains: [newegg.com, newegg.ca]

- id: gamestop
  name: GameStop
  category: shop
  domains: [gamestop.com, gamestop.ca]

- id: staples
  name: Staples
  category: shop
  everyday: [Staples]
  domains: [staples.com, staples.ca]

- id: office-depot
  name: Office Depot
  category: shop
  domains: [officedepot.com, officedepot.com.mx]

- id: autozone
  name: AutoZone
  category: shop
  domains: [autozone.com]

- id: oreilly-auto-parts
  name: O'Reilly Auto Parts
  category: shop
  domains: [oreillyauto.com]

- id: advance-auto-parts
  name: Advance Auto Parts
  category: shop
  domains: [advanceautoparts.com]

- id: petsmart
  name: PetSmart
  category: shop
  domains: [petsmart.com, petsmart.ca]

- id: petco
  name: Petco
  category: shop
  domains: [petco.com]

- id: chewy
  name: Chewy
  category: shop
  everyday: [Chewy]
  domains: [chewy.com]

- id: hobby-lobby
  name: Hobby Lobby
  category: shop
  domains: [hobbylobby.com]

- id: qvc
  name: QVC
  category: shop
  everyday: [QVC]
  domains: [qvc.com, qvc.de, qvc.it, qvc.jp, qvcuk.com]

- id: old-navy
  name: Old Navy
  category: shop
  domains: [oldnavy.com, gap.com]

- id: foot-locker
  name: Foot Locker
  category: shop
  domains: [footlocker.com, footlocker.co.uk, footlocker.de, footlocker.fr]

- id: instacart
  name: Instacart
  category: shop
  domains: [instacart.com, instacart.ca]

- id: groupon
  name: Groupon
  category: shop
  domains: [groupon.com, groupon.co.uk, groupon.de, groupon.fr]

- id: omaha-steaks
  name: Omaha Steaks
  category: shop
  domains: [omahasteaks.com]

- id: canadian-tire
  name: Canadian Tire
  category: shop
  services: [Triangle Rewards]
  domains: [canadiantire.ca, triangle.com]

- id: loblaws
  name: Loblaws
  category: shop
  group: loblaw
  services: [PC Optimum]
  domains: [loblaws.ca, pcoptimum.ca]

- id: shoppers-drug-mart
  name: Shoppers Drug Mart
  category: shop
  group: loblaw
  names: [Pharmaprix]
  domains: [shoppersdrugmart.ca, pharmaprix.ca]

- id: sobeys
  name: Sobeys
  category: shop
  domains: [sobeys.com]

- id: tesco
  name: Tesco
  category: shop
  site: https://www.tesco.com/
  names: [Tesco Bank]
  services: [Tesco Clubcard]
  domains: [tesco.com, tesco.ie, tesco.hu, tescobank.com, tescomobile.com]

- id: sainsburys
  name: Sainsbury's
  category: shop
  group: sainsburys
  domains: [sainsburys.co.uk]

- id: argos
  name: Argos
  category: shop
  group: sainsburys
  everyday: [Argos]
  domains: [argos.co.uk]

- id: asda
  name: Asda
  category: shop
  domains: [asda.com]

- id: morrisons
  name: Morrisons
  category: shop
  domains: [morrisons.com]

- id: waitrose
  name: Waitrose
  category: shop
  group: john-lewis
  domains: [waitrose.com]

- id: john-lewis
  name: John Lewis
  category: shop
  group: john-lewis
  names: [John Lewis & Partners]
  everyday: [John Lewis]
  domains: [johnlewis.com]

- id: marks-spencer
  name: Marks & Spencer
  category: shop
  names: [Marks and Spencer]
  domains: [marksandspencer.com]

- id: boots
  name: Boots UK
  category: shop
  names: [Boots Advantage Card]
  everyday: [Boots]
  domains: [boots.com, boots.ie]

- id: superdrug
  name: Superdrug
  category: shop
  domains: [superdrug.com]

- id: currys
  name: Currys
  category: shop
  domains: [currys.co.uk, currys.ie]

- id: b-and-q
  name: B&Q
  category: shop
  everyday: [B&Q]
  domains: [diy.com]

- id: screwfix
  name: Screwfix
  category: shop
  domains: [screwfix.com]

- id: halfords
  name: Halfords
  category: shop
  domains: [halfords.com]

- id: asos
  name: ASOS
  category: shop
  everyday: [ASOS]
  domains: [asos.com]

- id: primark
  name: Primark
  category: shop
  domains: [primark.com]

- id: jd-sports
  name: JD Sports
  category: shop
  domains: [jdsports.co.uk, jdsports.com, jdsports.fr, jdsports.de, jdsports.es]

- id: sports-direct
  name: Sports Direct
  category: shop
  domains: [sportsdirect.com]

- id: aldi
  name: ALDI
  category: shop
  group: aldi
  site: https://www.aldi.de/
  names: [ALDI Nord, ALDI SÜD]
  services: [ALDI TALK]
  domains: [aldi.de, aldi.com, aldi.us, aldi.co.uk, aldi.nl, aldi.be, aldi.fr, aldi.es, aldi.it, aldi.pt, aldi.ie,
    aldi.pl, aldi.com.au, aldi-nord.de, aldi-sued.de, aldi-suisse.ch, aldi-onlineshop.de, alditalk.de]

- id: lidl
  name: Lidl
  category: shop
  site: https://www.lidl.com/
  services: [Lidl Plus, Silvercrest]
  everyday: [Parkside]
  domains: [lidl.com, lidl.de, lidl.nl, lidl.be, lidl.fr, lidl.es, lidl.it, lidl.pt, lidl.at, lidl.ch, lidl.pl,
    lidl.cz, lidl.se, lidl.dk, lidl.fi, lidl.ie, lidl.co.uk]

- id: edeka
  name: EDEKA
  category: shop
  site: https://www.edeka.de/
  domains: [edeka.de]

- id: rewe
  name: REWE
  category: shop
  site: https://www.rewe.de/
  domains: [rewe.de, rewe-group.com]

- id: kaufland
  name: Kaufland
  category: shop
  site: https://www.kaufland.de/
  domains: [kaufland.de, kaufland.com, kaufland.pl, kaufland.cz, kaufland.ro, kaufland.at]

- id: netto
  name: Netto Marken-Discount
  category: shop
  everyday: [Netto]
  domains: [netto-online.de, netto.de, netto.dk]

- id: penny
  name: PENNY Markt
  category: shop
  everyday: [PENNY]
  domains: [penny.de, penny.at, penny.it]

- id: rossmann
  name: Rossmann
  category: shop
  site: https://www.rossmann.de/
  names: [Rossmann Drogerie, Dirk Rossmann GmbH]
  everyday: [Rossmann]
  domains: [rossmann.de, rossmann.pl]

- id: dm
  name: dm-drogerie markt
  category: shop
  names: [dm Drogerie, dm.de]
  domains: [dm.de, dm.at]

- id: muller-drogerie
  name: Müller Drogerie
  category: shop
  domains: [mueller.de, mueller.at, mueller.ch]

- id: douglas
  name: Parfümerie Douglas
  category: shop
  everyday: [Douglas]
  domains: [douglas.de, douglas.nl, douglas.at, douglas.it, douglas.es, douglas.pl, douglas.ch]

- id: mediamarkt
  name: MediaMarkt
  category: shop
  group: mediamarkt
  site: https://www.mediamarkt.de/
  domains: [mediamarkt.de, mediamarkt.nl, mediamarkt.es, mediamarkt.at, mediamarkt.ch, mediamarkt.be, mediamarkt.pl]

- id: saturn
  name: Saturn
  category: shop
  group: mediamarkt
  everyday: [Saturn]
  domains: [saturn.de]

- id: mediaworld
  name: MediaWorld
  category: shop
  group: mediamarkt
  domains: [mediaworld.it]

- id: otto
  name: OTTO
  category: shop
  site: https://www.otto.de/
  names: [OTTO Versand, otto.de]
  everyday: [OTTO]
  domains: [otto.de]

- id: zalando
  name: Zalando
  category: shop
  domains: [zalando.de, zalando.com, zalando.nl, zalando.be, zalando.fr, zalando.es, zalando.it, zalando.at,
    zalando.ch, zalando.pl, zalando.se, zalando.dk, zalando.no, zalando.fi, zalando.co.uk, zalando-lounge.de]

- id: tchibo
  name: Tchibo
  category: shop
  domains: [tchibo.de, tchibo.at, tchibo.ch]

- id: obi
  name: OBI
  category: shop
  names: [OBI Baumarkt, heyOBI]
  everyday: [OBI]
  domains: [obi.de, obi.at, obi.ch, obi.pl, obi-italia.it]

- id: bauhaus
  name: BAUHAUS
  category: shop
  names: [BAUHAUS Baumarkt]
  everyday: [BAUHAUS]
  domains: [bauhaus.info, bauhaus.at, bauhaus.ch, bauhaus.es, bauhaus.se, bauhaus.dk]

- id: hornbach
  name: HORNBACH
  category: shop
  domains: [hornbach.de, hornbach.at, hornbach.ch, hornbach.nl]

- id: toom
  name: toom
  category: shop
  names: [toom Baumarkt]
  everyday: [toom]
  domains: [toom.de]

- id: hagebau
  name: hagebau
  category: shop
  names: [hagebaumarkt]
  domains: [hagebau.de]

- id: fressnapf
  name: Fressnapf
  category: shop
  names: [Maxi Zoo]
  domains: [fressnapf.de, fressnapf.at, fressnapf.ch, maxizoo.fr, maxizoo.be]

- id: zooplus
  name: zooplus
  category: shop
  domains: [zooplus.de, zooplus.com, zooplus.fr, zooplus.nl, zooplus.it, zooplus.es, zooplus.co.uk]

- id: deichmann
  name: Deichmann
  category: shop
  everyday: [Deichmann]
  domains: [deichmann.com]

- id: intersport
  name: Intersport
  category: shop
  domains: [intersport.de, intersport.fr, intersport.com, intersport.at, intersport.es, intersport.nl]

- id: xxxlutz
  name: XXXLutz
  category: shop
  domains: [xxxlutz.de, xxxlutz.at]

- id: jysk
  name: JYSK
  category: shop
  domains: [jysk.com, jysk.de, jysk.dk, jysk.nl, jysk.se, jysk.no, jysk.pl, jysk.fr, jysk.co.uk]

- id: shop-apotheke
  name: Shop Apotheke
  category: shop
  domains: [shop-apotheke.com, shop-apotheke.at]

- id: docmorris
  name: DocMorris
  category: shop
  domains: [docmorris.de]

- id: kleinanzeigen
  name: Kleinanzeigen
  category: shop
  names: [eBay Kleinanzeigen]
  everyday: [Kleinanzeigen]
  domains: [kleinanzeigen.de]

- id: mobile-de
  name: mobile.de
  category: shop
  everyday: [mobile.de]
  domains: [mobile.de]

- id: autoscout24
  name: AutoScout24
  category: shop
  domains: [autoscout24.de, autoscout24.com, autoscout24.it, autoscout24.nl, autoscout24.be, autoscout24.at,
    autoscout24.ch]

- id: immoscout24
  name: ImmoScout24
  category: shop
  names: [ImmobilienScout24]
  domains: [immobilienscout24.de, immobilienscout24.at, immoscout24.ch]

- id: willhaben
  name: willhaben
  category: shop
  domains: [willhaben.at]

- id: billa
  name: BILLA Österreich
  category: shop
  everyday: [BILLA]
  domains: [billa.at]

- id: spar
  name: INTERSPAR
  category: shop
  everyday: [SPAR]
  domains: [spar.at, spar.nl, spar.ch, spar.co.uk, interspar.at]

- id: migros
  name: Migros
  category: shop
  group: migros
  domains: [migros.ch, migros.com.tr]

- id: coop
  name: Coop
  category: shop
  names: [Coop Supercard]
  everyday: [Coop]
  domains: [coop.ch, coop.se, coop.no, coop.dk, coop.it, coop.co.uk, supercard.ch]

- id: digitec-galaxus
  name: Digitec Galaxus
  category: shop
  names: [Galaxus, Digitec]
  domains: [galaxus.ch, galaxus.de, digitec.ch]

- id: bol
  name: bol.com
  category: shop
  site: https://www.bol.com/
  everyday: [bol]
  domains: [bol.com]

- id: coolblue
  name: Coolblue
  category: shop
  domains: [coolblue.nl, coolblue.be, coolblue.de]

- id: albert-heijn
  name: Albert Heijn
  category: shop
  domains: [ah.nl, ah.be]

- id: jumbo
  name: Jumbo Supermarkten
  category: shop
  everyday: [Jumbo]
  domains: [jumbo.com]

- id: hema
  name: HEMA
  category: shop
  everyday: [HEMA]
  domains: [hema.nl, hema.com]

- id: kruidvat
  name: Kruidvat
  category: shop
  domains: [kruidvat.nl, kruidvat.be]

- id: etos
  name: Etos
  category: shop
  everyday: [Etos]
  domains: [etos.nl]

- id: action
  name: Action
  category: shop
  names: [Action Nederland]
  everyday: [Action]
  domains: [action.com]

- id: rituals
  name: Rituals
  category: shop
  names: [Rituals Cosmetics]
  everyday: [Rituals]
  domains: [rituals.com]

- id: gamma
  name: GAMMA Bouwmarkt
  category: shop
  everyday: [GAMMA]
  domains: [gamma.nl, gamma.be]

- id: praxis-bouwmarkt
  name: Praxis Bouwmarkt
  category: shop
  domains: [praxis.nl]

- id: wehkamp
  name: Wehkamp
  category: shop
  domains: [wehkamp.nl]

- id: de-bijenkorf
  name: de Bijenkorf
  category: shop
  names: [Bijenkorf]
  domains: [debijenkorf.nl, debijenkorf.be]

- id: ici-paris-xl
  name: ICI PARIS XL
  category: shop
  domains: [iciparisxl.nl, iciparisxl.be]

- id: marktplaats
  name: Marktplaats
  category: shop
  domains: [marktplaats.nl]

- id: colruyt
  name: Colruyt
  category: shop
  domains: [colruyt.be, colruytgroup.com]

- id: delhaize
  name: Delhaize
  category: shop
  domains: [delhaize.be]

- id: carrefour
  name: Carrefour
  category: shop
  site: https://www.carrefour.fr/
  names: [Carrefour Market, Club Carrefour, Carrefour Banque]
  everyday: [Carrefour]
  domains: [carrefour.fr, carrefour.com, carrefour.es, carrefour.it, carrefour.be, carrefour.pl, carrefour.com.br,
    carrefour.com.ar, carrefour-banque.fr]

- id: leclerc
  name: E.Leclerc
  category: shop
  everyday: [Leclerc]
  domains: [e.leclerc, e-leclerc.com, leclercdrive.fr]

- id: auchan
  name: Auchan
  category: shop
  names: [Alcampo]
  domains: [auchan.fr, auchan.pt, auchan.pl, alcampo.es]

- id: intermarche
  name: Intermarché
  category: shop
  domains: [intermarche.com, intermarche.pt, intermarche.be]

- id: super-u
  name: Super U
  category: shop
  names: [Magasins U]
  everyday: [Super U]
  domains: [magasins-u.com, coursesu.com]

- id: monoprix
  name: Monoprix
  category: shop
  domains: [monoprix.fr]

- id: fnac
  name: Fnac
  category: shop
  group: fnac-darty
  domains: [fnac.com, fnac.es, fnac.pt, fnac.be]

- id: darty
  name: Darty
  category: shop
  group: fnac-darty
  domains: [darty.com]

- id: boulanger
  name: Boulanger
  category: shop
  everyday: [Boulanger]
  domains: [boulanger.com]

- id: cdiscount
  name: Cdiscount
  category: shop
  domains: [cdiscount.com]

- id: leroy-merlin
  name: Leroy Merlin
  category: shop
  domains: [leroymerlin.fr, leroymerlin.es, leroymerlin.it, leroymerlin.pt, leroymerlin.pl, leroymerlin.com.br]

- id: castorama
  name: Castorama
  category: shop
  domains: [castorama.fr, castorama.pl]

- id: brico-depot
  name: Brico Dépôt
  category: shop
  domains: [bricodepot.fr, bricodepot.es]

- id: conforama
  name: Conforama
  category: shop
  domains: [conforama.fr, conforama.es, conforama.ch]

- id: decathlon
  name: Decathlon
  category: shop
  site: https://www.decathlon.com/
  names: [デカトロン]
  domains: [decathlon.com, decathlon.fr, decathlon.de, decathlon.es, decathlon.it, decathlon.nl, decathlon.be,
    decathlon.pt, decathlon.pl, decathlon.ch, decathlon.at, decathlon.co.uk, decathlon.com.br, decathlon.ca,
    decathlon.in]

- id: nocibe
  name: Nocibé
  category: shop
  domains: [nocibe.fr]

- id: marionnaud
  name: Marionnaud
  category: shop
  domains: [marionnaud.fr, marionnaud.it, marionnaud.ch, marionnaud.at]

- id: yves-rocher
  name: Yves Rocher
  category: shop
  domains: [yves-rocher.fr, yves-rocher.de, yves-rocher.es, yves-rocher.it, yves-rocher.nl, yves-rocher.be]

- id: la-redoute
  name: La Redoute
  category: shop
  domains: [laredoute.fr, laredoute.com, laredoute.be, laredoute.es, laredoute.pt, laredoute.co.uk]

- id: leboncoin
  name: leboncoin
  category: shop
  domains: [leboncoin.fr]

- id: vinted
  name: Vinted
  category: shop
  domains: [vinted.com, vinted.fr, vinted.de, vinted.nl, vinted.be, vinted.es, vinted.it, vinted.pt, vinted.pl,
    vinted.co.uk]

- id: mercadona
  name: Mercadona
  category: shop
  domains: [mercadona.es]

- id: el-corte-ingles
  name: El Corte Inglés
  category: shop
  domains: [elcorteingles.es, elcorteingles.pt]

- id: eroski
  name: Eroski
  category: shop
  domains: [eroski.es]

- id: wallapop
  name: Wallapop
  category: shop
  domains: [wallapop.com]

- id: zara
  name: Zara
  category: shop
  everyday: [Zara]
  domains: [zara.com]

- id: h-and-m
  name: H&M
  category: shop
  names: [Hennes & Mauritz]
  everyday: [H&M]
  domains: [hm.com]

- id: c-and-a
  name: C&A
  category: shop
  everyday: [C&A]
  domains: [c-and-a.com, cea.com.br]

- id: esselunga
  name: Esselunga
  category: shop
  domains: [esselunga.it]

- id: conad
  name: Conad
  category: shop
  domains: [conad.it]

- id: eurospin
  name: Eurospin
  category: shop
  domains: [eurospin.it]

- id: unieuro
  name: Unieuro
  category: shop
  domains: [unieuro.it]

- id: euronics
  name: Euronics
  category: shop
  domains: [euronics.it, euronics.de, euronics.com]

- id: subito-it
  name: Subito.it
  category: shop
  domains: [subito.it]

- id: continente
  name: Continente
  category: shop
  names: [Cartão Continente]
  everyday: [Continente]
  domains: [continente.pt, cartaocontinente.pt]

- id: pingo-doce
  name: Pingo Doce
  category: shop
  domains: [pingodoce.pt]

- id: worten
  name: Worten Online
  category: shop
  everyday: [Worten]
  domains: [worten.pt, worten.es]

- id: elgiganten
  name: Elgiganten
  category: shop
  names: [Elkjøp, Gigantti]
  domains: [elgiganten.se, elgiganten.dk, elkjop.no, gigantti.fi]

- id: clas-ohlson
  name: Clas Ohlson
  category: shop
  domains: [clasohlson.com]

- id: biltema
  name: Biltema
  category: shop
  domains: [biltema.se, biltema.no, biltema.dk, biltema.fi]

- id: rema-1000
  name: REMA 1000
  category: shop
  domains: [rema.no, rema1000.dk]

- id: ica
  name: ICA Banken
  category: shop
  names: [ICA Maxi]
  everyday: [ICA]
  domains: [ica.se, icabanken.se]

- id: allegro
  name: Allegro
  category: shop
  names: [Allegro Lokalnie]
  everyday: [Allegro]
  domains: [allegro.pl, allegrolokalnie.pl]

- id: biedronka
  name: Biedronka
  category: shop
  domains: [biedronka.pl]

- id: olx
  name: OLX
  category: shop
  everyday: [OLX]
  domains: [olx.pl, olx.pt, olx.com.br, olx.ro, olx.ua]

- id: mercado-libre
  name: Mercado Livre
  category: shop
  group: mercado-libre
  site: https://www.mercadolivre.com.br/
  names: [Mercado Libre]
  domains: [mercadolivre.com.br, mercadolivre.com, mercadolibre.com, mercadolibre.com.mx, mercadolibre.com.ar,
    mercadolibre.cl, mercadolibre.com.co]

- id: magazine-luiza
  name: Magazine Luiza
  category: shop
  names: [Magalu]
  domains: [magazineluiza.com.br, magalu.com]

- id: americanas
  name: Lojas Americanas
  category: shop
  everyday: [Americanas]
  domains: [americanas.com.br]

- id: casas-bahia
  name: Casas Bahia
  category: shop
  domains: [casasbahia.com.br]

- id: netshoes
  name: Netshoes
  category: shop
  domains: [netshoes.com.br]

- id: kabum
  name: KaBuM!
  category: shop
  domains: [kabum.com.br]

- id: lojas-renner
  name: Lojas Renner
  category: shop
  domains: [lojasrenner.com.br]

- id: havan
  name: Havan
  category: shop
  everyday: [Havan]
  domains: [havan.com.br]

- id: o-boticario
  name: O Boticário
  category: shop
  domains: [boticario.com.br]

- id: drogasil
  name: Drogasil
  category: shop
  domains: [drogasil.com.br]

- id: shopee
  name: Shopee
  category: shop
  domains: [shopee.com, shopee.com.br, shopee.sg, shopee.com.my, shopee.ph, shopee.tw, shopee.vn, shopee.co.id,
    shopee.co.th, shopee.com.mx]

- id: lazada
  name: Lazada
  category: shop
  domains: [lazada.com, lazada.sg, lazada.com.my, lazada.com.ph, lazada.co.th, lazada.vn]

- id: alibaba
  name: Alibaba
  category: shop
  group: alibaba
  names: [アリババ]
  domains: [alibaba.com, alibabagroup.com]

- id: flipkart
  name: Flipkart
  category: shop
  domains: [flipkart.com]

- id: coppel
  name: Coppel
  category: shop
  group: coppel
  everyday: [Coppel]
  domains: [coppel.com]

- id: oxxo
  name: OXXO
  category: shop
  domains: [oxxo.com]

- id: woolworths
  name: Woolworths
  category: shop
  everyday: [Everyday Rewards]
  domains: [woolworths.com.au, woolworths.co.nz, woolworths.co.za, everyday.com.au]

- id: coles
  name: Coles
  category: shop
  names: [Coles Supermarkets]
  everyday: [Coles]
  domains: [coles.com.au]

- id: bunnings
  name: Bunnings
  category: shop
  domains: [bunnings.com.au, bunnings.co.nz]

- id: kmart
  name: Kmart
  category: shop
  domains: [kmart.com.au, kmart.com, kmart.co.nz]

- id: jb-hi-fi
  name: JB Hi-Fi
  category: shop
  domains: [jbhifi.com.au]

- id: chemist-warehouse
  name: Chemist Warehouse
  category: shop
  domains: [chemistwarehouse.com.au]

- id: aldo
  name: ALDO
  category: shop
  names: [ALDO Shoes]
  everyday: [ALDO]
  domains: [aldoshoes.com]

- id: hy-vee
  name: Hy-Vee
  category: shop
  domains: [hy-vee.com]

- id: giant-eagle
  name: Giant Eagle
  category: shop
  domains: [gianteagle.com]

- id: stop-shop
  name: Stop & Shop
  category: shop
  domains: [stopandshop.com]

- id: winn-dixie
  name: Winn-Dixie
  category: shop
  domains: [winndixie.com]

- id: sherwin-williams
  name: Sherwin-Williams
  category: shop
  domains: [sherwin-williams.com]

- id: family-dollar
  name: Family Dollar
  category: shop
  domains: [familydollar.com]

- id: home-hardware
  name: Home Hardware
  category: shop
  everyday: [Home Hardware]
  domains: [homehardware.ca]

- id: wickes
  name: Wickes
  category: shop
  everyday: [Wickes]
  domains: [wickes.co.uk]

- id: dunelm
  name: Dunelm
  category: shop
  domains: [dunelm.com]

- id: holland-barrett
  name: Holland & Barrett
  category: shop
  domains: [hollandandbarrett.com, hollandandbarrett.nl]

- id: flaconi
  name: Flaconi
  category: shop
  domains: [flaconi.de]

- id: thalia-bucher
  name: Thalia Bücher
  category: shop
  domains: [thalia.de, thalia.at]

- id: bonprix
  name: bonprix
  category: shop
  domains: [bonprix.de, bonprix.nl, bonprix.fr, bonprix.it]

- id: conrad-electronic
  name: Conrad Electronic
  category: shop
  domains: [conrad.de, conrad.com, conrad.nl, conrad.at]

- id: globus-baumarkt
  name: Globus Baumarkt
  category: shop
  domains: [globus-baumarkt.de]

- id: dehner-garten-center
  name: Dehner Garten-Center
  category: shop
  domains: [dehner.de, dehner.at]

- id: karwei
  name: Karwei
  category: shop
  everyday: [Karwei]
  domains: [karwei.nl]

- id: intratuin
  name: Intratuin
  category: shop
  domains: [intratuin.nl]

- id: trekpleister
  name: Trekpleister
  category: shop
  domains: [trekpleister.nl]

- id: bricomarche
  name: Bricomarché
  category: shop
  domains: [bricomarche.com, bricomarche.pl]

- id: electro-depot
  name: Electro Dépôt
  category: shop
  domains: [electrodepot.fr, electrodepot.be]

- id: kiabi
  name: Kiabi
  category: shop
  domains: [kiabi.com, kiabi.es, kiabi.it]

- id: manomano
  name: ManoMano
  category: shop
  domains: [manomano.fr, manomano.de, manomano.es, manomano.it]

- id: veepee
  name: Veepee
  category: shop
  domains: [veepee.fr, veepee.es, veepee.it]

- id: pccomponentes
  name: PcComponentes
  category: shop
  domains: [pccomponentes.com]

- id: assai-atacadista
  name: Assaí Atacadista
  category: shop
  domains: [assai.com.br]

- id: lojas-riachuelo
  name: Lojas Riachuelo
  category: shop
  domains: [riachuelo.com.br]

- id: belk
  name: Belk
  category: shop
  everyday: [Belk]
  domains: [belk.com]

- id: dillards
  name: Dillard's
  category: shop
  everyday: [Dillard's]
  domains: [dillards.com]

- id: neiman-marcus
  name: Neiman Marcus
  category: shop
  domains: [neimanmarcus.com]

- id: saks-fifth-avenue
  name: Saks Fifth Avenue
  category: shop
  everyday: [Saks]
  domains: [saksfifthavenue.com, saks.com]

- id: bloomingdales
  name: Bloomingdale's
  category: shop
  domains: [bloomingdales.com]

- id: burlington-stores
  name: Burlington Stores
  category: shop
  names: [Burlington Coat Factory]
  domains: [burlington.com]

- id: ross-dress-for-less
  name: Ross Dress for Less
  category: shop
  names: [Ross Stores]
  domains: [rossstores.com]

- id: homegoods
  name: HomeGoods
  category: shop
  group: tj-maxx
  everyday: [HomeGoods]
  domains: [homegoods.com, tjx.com]

- id: big-lots
  name: Big Lots
  category: shop
  everyday: [Big Lots]
  domains: [biglots.com]

- id: five-below
  name: Five Below
  category: shop
  everyday: [Five Below]
  domains: [fivebelow.com]

- id: michaels
  name: Michaels
  category: shop
  names: [Michaels Stores]
  everyday: [Michaels]
  domains: [michaels.com]

- id: barnes-noble
  name: Barnes & Noble
  category: shop
  domains: [barnesandnoble.com, bn.com]

- id: williams-sonoma
  name: Williams-Sonoma
  category: shop
  group: williams-sonoma
  domains: [williams-sonoma.com]

- id: pottery-barn
  name: Pottery Barn
  category: shop
  group: williams-sonoma
  domains: [potterybarn.com]

- id: crate-barrel
  name: Crate & Barrel
  category: shop
  names: [Crate and Barrel]
  domains: [crateandbarrel.com]

- id: overstock
  name: Overstock
  category: shop
  everyday: [Overstock]
  domains: [overstock.com]

- id: zappos
  name: Zappos
  category: shop
  domains: [zappos.com]

- id: l-l-bean
  name: L.L.Bean
  category: shop
  domains: [llbean.com, llbean.co.jp, llbean.ca]

- id: lands-end
  name: Lands' End
  category: shop
  everyday: [Lands' End]
  domains: [landsend.com, landsend.de, landsend.co.uk]

- id: american-eagle-outfitters
  name: American Eagle Outfitters
  category: shop
  everyday: [American Eagle]
  domains: [ae.com]

- id: abercrombie-fitch
  name: Abercrombie & Fitch
  category: shop
  domains: [abercrombie.com]

- id: urban-outfitters
  name: Urban Outfitters
  category: shop
  domains: [urbanoutfitters.com]

- id: famous-footwear
  name: Famous Footwear
  category: shop
  everyday: [Famous Footwear]
  domains: [famousfootwear.com]

- id: dsw
  name: DSW
  category: shop
  everyday: [DSW]
  domains: [dsw.com, dsw.ca]

- id: hsn
  name: HSN
  category: shop
  everyday: [HSN]
  domains: [hsn.com]

- id: micro-center
  name: Micro Center
  category: shop
  everyday: [Micro Center]
  domains: [microcenter.com]

- id: b-h-photo
  name: B&H Photo
  category: shop
  domains: [bhphotovideo.com]

- id: true-value
  name: True Value
  category: shop
  everyday: [True Value]
  domains: [truevalue.com]

- id: rural-king
  name: Rural King
  category: shop
  everyday: [Rural King]
  domains: [ruralking.com]

- id: fleet-farm
  name: Fleet Farm
  category: shop
  domains: [fleetfarm.com]

- id: sportsmans-warehouse
  name: Sportsman's Warehouse
  category: shop
  domains: [sportsmans.com]

- id: camping-world
  name: Camping World
  category: shop
  everyday: [Camping World]
  domains: [campingworld.com]

- id: scheels
  name: Scheels
  category: shop
  everyday: [Scheels]
  domains: [scheels.com]

- id: napa-auto-parts
  name: NAPA Auto Parts
  category: shop
  everyday: [NAPA]
  domains: [napaonline.com]

- id: pep-boys
  name: Pep Boys
  category: shop
  domains: [pepboys.com]

- id: discount-tire
  name: Discount Tire
  category: shop
  everyday: [Discount Tire]
  domains: [discounttire.com]

- id: jiffy-lube
  name: Jiffy Lube
  category: shop
  domains: [jiffylube.com]

- id: carmax
  name: CarMax
  category: shop
  domains: [carmax.com]

- id: carvana
  name: Carvana
  category: shop
  domains: [carvana.com]

- id: shoprite
  name: ShopRite
  category: shop
  domains: [shoprite.com, shoprite.co.za]

- id: sprouts-farmers-market
  name: Sprouts Farmers Market
  category: shop
  everyday: [Sprouts]
  domains: [sprouts.com]

- id: harris-teeter
  name: Harris Teeter
  category: shop
  group: kroger
  domains: [harristeeter.com]

- id: fred-meyer
  name: Fred Meyer
  category: shop
  group: kroger
  everyday: [Fred Meyer]
  domains: [fredmeyer.com, kroger.com]

- id: hannaford
  name: Hannaford
  category: shop
  everyday: [Hannaford]
  domains: [hannaford.com]

- id: giant-food
  name: Giant Food
  category: shop
  everyday: [Giant Food]
  domains: [giantfood.com, giantfoodstores.com]

- id: winco-foods
  name: WinCo Foods
  category: shop
  domains: [wincofoods.com]

- id: save-a-lot
  name: Save A Lot
  category: shop
  everyday: [Save A Lot]
  domains: [savealot.com]

- id: wawa
  name: Wawa
  category: shop
  everyday: [Wawa]
  domains: [wawa.com]

- id: sheetz
  name: Sheetz
  category: shop
  everyday: [Sheetz]
  domains: [sheetz.com]

- id: quiktrip
  name: QuikTrip
  category: shop
  domains: [quiktrip.com]

- id: caseys-general-store
  name: Casey's General Store
  category: shop
  domains: [caseys.com]

- id: buc-ees
  name: Buc-ee's
  category: shop
  domains: [buc-ees.com]

- id: gnc
  name: GNC
  category: shop
  everyday: [GNC]
  domains: [gnc.com]

- id: the-vitamin-shoppe
  name: The Vitamin Shoppe
  category: shop
  domains: [vitaminshoppe.com]

- id: sally-beauty
  name: Sally Beauty
  category: shop
  domains: [sallybeauty.com]

- id: ashley-furniture
  name: Ashley Furniture
  category: shop
  domains: [ashleyfurniture.com]

- id: mattress-firm
  name: Mattress Firm
  category: shop
  everyday: [Mattress Firm]
  domains: [mattressfirm.com]

- id: kay-jewelers
  name: Kay Jewelers
  category: shop
  domains: [kay.com]

- id: poshmark
  name: Poshmark
  category: shop
  domains: [poshmark.com, poshmark.ca]

- id: stockx
  name: StockX
  category: shop
  domains: [stockx.com]

- id: iherb
  name: iHerb
  category: shop
  names: [アイハーブ]
  domains: [iherb.com]

- id: shutterfly
  name: Shutterfly
  category: shop
  domains: [shutterfly.com]

- id: express-scripts
  name: Express Scripts
  category: shop
  group: cigna
  everyday: [Express Scripts]
  domains: [express-scripts.com]

- id: goodrx
  name: GoodRx
  category: shop
  domains: [goodrx.com]

- id: london-drugs
  name: London Drugs
  category: shop
  domains: [londondrugs.com]

- id: jean-coutu
  name: Jean Coutu
  category: shop
  everyday: [Jean Coutu]
  domains: [jeancoutu.com]

- id: rexall
  name: Rexall
  category: shop
  domains: [rexall.ca]

- id: rona
  name: RONA
  category: shop
  everyday: [RONA]
  domains: [rona.ca]

- id: princess-auto
  name: Princess Auto
  category: shop
  domains: [princessauto.com]

- id: dollarama
  name: Dollarama
  category: shop
  domains: [dollarama.com]

- id: sport-chek
  name: Sport Chek
  category: shop
  domains: [sportchek.ca]

- id: real-canadian-superstore
  name: Real Canadian Superstore
  category: shop
  group: loblaw
  domains: [realcanadiansuperstore.ca, pcoptimum.ca]

- id: kijiji
  name: Kijiji
  category: shop
  domains: [kijiji.ca]

- id: iceland-foods
  name: Iceland Foods
  category: shop
  domains: [iceland.co.uk]

- id: ocado
  name: Ocado
  category: shop
  domains: [ocado.com]

- id: toolstation
  name: Toolstation
  category: shop
  domains: [toolstation.com, toolstation.nl, toolstation.be]

- id: poundland
  name: Poundland
  category: shop
  domains: [poundland.co.uk]

- id: matalan
  name: Matalan
  category: shop
  domains: [matalan.co.uk]

- id: specsavers
  name: Specsavers
  category: shop
  domains: [specsavers.co.uk, specsavers.com, specsavers.ie, specsavers.com.au, specsavers.nl, specsavers.se,
    specsavers.no, specsavers.co.nz, specsavers.fi]

- id: pets-at-home
  name: Pets at Home
  category: shop
  everyday: [Pets at Home]
  domains: [petsathome.com]

- id: dunnes-stores
  name: Dunnes Stores
  category: shop
  domains: [dunnesstores.com, dunnesstoresgrocery.com]

- id: supervalu
  name: SuperValu
  category: shop
  domains: [supervalu.ie]

- id: smyths-toys
  name: Smyths Toys
  category: shop
  domains: [smythstoys.com]

- id: gumtree
  name: Gumtree
  category: shop
  everyday: [Gumtree]
  domains: [gumtree.com, gumtree.com.au, gumtree.co.za]

- id: norma
  name: NORMA
  category: shop
  everyday: [NORMA]
  domains: [norma-online.de, norma24.de]

- id: galeria-kaufhof
  name: Galeria Kaufhof
  category: shop
  everyday: [GALERIA]
  domains: [galeria.de]

- id: hellweg
  name: Hellweg
  category: shop
  everyday: [Hellweg]
  domains: [hellweg.de]

- id: mobel-hoffner
  name: Möbel Höffner
  category: shop
  domains: [hoeffner.de]

- id: poco-einrichtungsmarkte
  name: POCO Einrichtungsmärkte
  category: shop
  domains: [poco.de]

- id: momax
  name: Mömax
  category: shop
  domains: [moemax.de, moemax.at]

- id: home24
  name: home24
  category: shop
  domains: [home24.de, home24.at, home24.ch, home24.fr, home24.nl]

- id: westwing
  name: Westwing
  category: shop
  everyday: [Westwing]
  domains: [westwing.de, westwing.com, westwing.fr, westwing.it, westwing.es, westwing.nl]

- id: fielmann
  name: Fielmann
  category: shop
  domains: [fielmann.de, fielmann.at, fielmann.ch]

- id: apollo-optik
  name: Apollo Optik
  category: shop
  domains: [apollo.de]

- id: breuninger
  name: Breuninger
  category: shop
  everyday: [Breuninger]
  domains: [breuninger.com]

- id: peek-cloppenburg
  name: Peek & Cloppenburg
  category: shop
  domains: [peek-cloppenburg.de, peek-cloppenburg.at, peek-und-cloppenburg.de]

- id: notebooksbilliger-de
  name: notebooksbilliger.de
  category: shop
  domains: [notebooksbilliger.de]

- id: cyberport
  name: Cyberport
  category: shop
  domains: [cyberport.de, cyberport.at]

- id: hugendubel
  name: Hugendubel
  category: shop
  domains: [hugendubel.de]

- id: takko-fashion
  name: Takko Fashion
  category: shop
  domains: [takko.com]

- id: ernstings-family
  name: Ernsting's family
  category: shop
  domains: [ernstings-family.de, ernstings-family.at]

- id: idealo
  name: idealo
  category: shop
  domains: [idealo.de, idealo.at, idealo.fr, idealo.it, idealo.es, idealo.co.uk]

- id: autodoc
  name: AUTODOC
  category: shop
  domains: [autodoc.de, autodoc.es, autodoc.nl, autodoc.co.uk, autodoc.be, auto-doc.fr, auto-doc.it, auto-doc.at]

- id: amorelie
  name: Amorelie
  category: shop
  domains: [amorelie.de]

- id: hofer
  name: HOFER
  category: shop
  group: aldi
  everyday: [HOFER]
  domains: [hofer.at, hofer.si]

- id: bipa
  name: BIPA
  category: shop
  everyday: [BIPA]
  domains: [bipa.at, bipa.hr]

- id: denner
  name: Denner
  category: shop
  everyday: [Denner]
  domains: [denner.ch]

- id: manor
  name: Manor
  category: shop
  everyday: [Manor]
  domains: [manor.ch]

- id: interdiscount
  name: Interdiscount
  category: shop
  domains: [interdiscount.ch]

- id: ricardo-ch
  name: Ricardo.ch
  category: shop
  domains: [ricardo.ch]

- id: blokker
  name: Blokker
  category: shop
  everyday: [Blokker]
  domains: [blokker.nl]

- id: plus-supermarkt
  name: PLUS Supermarkt
  category: shop
  domains: [plus.nl]

- id: dirk-van-den-broek
  name: Dirk van den Broek
  category: shop
  domains: [dirk.nl]

- id: kwantum
  name: Kwantum
  category: shop
  everyday: [Kwantum]
  domains: [kwantum.nl, kwantum.be]

- id: leen-bakker
  name: Leen Bakker
  category: shop
  everyday: [Leen Bakker]
  domains: [leenbakker.nl, leenbakker.be]

- id: hubo
  name: Hubo
  category: shop
  everyday: [Hubo]
  domains: [hubo.be, hubo.nl]

- id: gall-gall
  name: Gall & Gall
  category: shop
  domains: [gall.nl]

- id: zeeman
  name: Zeeman
  category: shop
  everyday: [Zeeman]
  domains: [zeeman.com]

- id: krefel
  name: Krëfel
  category: shop
  domains: [krefel.be]

- id: vanden-borre
  name: Vanden Borre
  category: shop
  domains: [vandenborre.be]

- id: 2dehands
  name: 2dehands
  category: shop
  names: [2ememain]
  domains: [2dehands.be, 2ememain.be]

- id: picard-surgeles
  name: Picard Surgelés
  category: shop
  domains: [picard.fr]

- id: franprix
  name: Franprix
  category: shop
  domains: [franprix.fr]

- id: galeries-lafayette
  name: Galeries Lafayette
  category: shop
  domains: [galerieslafayette.com]

- id: maisons-du-monde
  name: Maisons du Monde
  category: shop
  domains: [maisonsdumonde.com]

- id: mr-bricolage
  name: Mr.Bricolage
  category: shop
  domains: [mr-bricolage.fr, mr-bricolage.be]

- id: norauto
  name: Norauto
  category: shop
  domains: [norauto.fr, norauto.es, norauto.it, norauto.pt]

- id: feu-vert
  name: Feu Vert
  category: shop
  everyday: [Feu Vert]
  domains: [feuvert.fr, feuvert.es]

- id: gifi
  name: GiFi
  category: shop
  everyday: [GiFi]
  domains: [gifi.fr]

- id: cultura
  name: Cultura
  category: shop
  everyday: [Cultura]
  domains: [cultura.com]

- id: showroomprive
  name: Showroomprivé
  category: shop
  domains: [showroomprive.com]

- id: back-market
  name: Back Market
  category: shop
  everyday: [Back Market]
  domains: [backmarket.com, backmarket.fr, backmarket.de, backmarket.es, backmarket.it, backmarket.co.uk,
    backmarket.co.jp, backmarket.nl]

- id: ldlc
  name: LDLC
  category: shop
  domains: [ldlc.com]

- id: jardiland
  name: Jardiland
  category: shop
  domains: [jardiland.com]

- id: supermercados-dia
  name: Supermercados DIA
  category: shop
  domains: [dia.es]

- id: consum
  name: Consum
  category: shop
  everyday: [Consum]
  domains: [consum.es]

- id: milanuncios
  name: Milanuncios
  category: shop
  domains: [milanuncios.com]

- id: druni
  name: Druni
  category: shop
  everyday: [Druni]
  domains: [druni.es]

- id: primor
  name: Primor
  category: shop
  everyday: [Primor]
  domains: [primor.eu]

- id: tigota
  name: Tigotà
  category: shop
  domains: [tigota.it]

- id: trony
  name: Trony
  category: shop
  everyday: [Trony]
  domains: [trony.it]

- id: calzedonia
  name: Calzedonia
  category: shop
  domains: [calzedonia.com]

- id: coop-alleanza-3-0
  name: Coop Alleanza 3.0
  category: shop
  domains: [coopalleanza3-0.it]

- id: jula
  name: Jula
  category: shop
  everyday: [Jula]
  domains: [jula.se, jula.no, jula.pl, jula.com, jula.fi]

- id: rusta
  name: Rusta
  category: shop
  everyday: [Rusta]
  domains: [rusta.com]

- id: systembolaget
  name: Systembolaget
  category: shop
  domains: [systembolaget.se]

- id: apoteket
  name: Apoteket
  category: shop
  everyday: [Apoteket]
  domains: [apoteket.se]

- id: willys
  name: Willys
  category: shop
  everyday: [Willys]
  domains: [willys.se]

- id: blocket
  name: Blocket
  category: shop
  everyday: [Blocket]
  domains: [blocket.se]

- id: finn-no
  name: FINN.no
  category: shop
  domains: [finn.no]

- id: komplett
  name: Komplett
  category: shop
  everyday: [Komplett]
  domains: [komplett.no, komplett.se, komplett.dk]

- id: matas
  name: Matas
  category: shop
  everyday: [Matas]
  domains: [matas.dk]

- id: bilka
  name: Bilka
  category: shop
  group: bilka
  everyday: [Bilka]
  domains: [bilka.dk, sallinggroup.com]

- id: fotex
  name: Føtex
  category: shop
  group: bilka
  domains: [foetex.dk, sallinggroup.com]

- id: tokmanni
  name: Tokmanni
  category: shop
  domains: [tokmanni.fi]

- id: k-ruoka
  name: K-Ruoka
  category: shop
  names: [K-Citymarket, K-Plussa]
  domains: [k-ruoka.fi, kesko.fi, plussa.fi]

- id: verkkokauppa-com
  name: Verkkokauppa.com
  category: shop
  domains: [verkkokauppa.com]

- id: zabka
  name: Żabka
  category: shop
  everyday: [Żabka]
  domains: [zabka.pl]

- id: media-expert
  name: Media Expert
  category: shop
  everyday: [Media Expert]
  domains: [mediaexpert.pl]

- id: alza
  name: Alza
  category: shop
  everyday: [Alza]
  domains: [alza.cz, alza.sk, alza.hu, alza.de, alza.at]

- id: emag
  name: eMAG
  category: shop
  everyday: [eMAG]
  domains: [emag.ro, emag.hu, emag.bg]

- id: trendyol
  name: Trendyol
  category: shop
  domains: [trendyol.com]

- id: pernambucanas
  name: Pernambucanas
  category: shop
  everyday: [Pernambucanas]
  domains: [pernambucanas.com.br]

- id: ponto-frio
  name: Ponto Frio
  category: shop
  everyday: [Ponto Frio]
  domains: [pontofrio.com.br]

- id: centauro
  name: Centauro
  category: shop
  everyday: [Centauro]
  domains: [centauro.com.br]

- id: dafiti
  name: Dafiti
  category: shop
  everyday: [Dafiti]
  domains: [dafiti.com.br, dafiti.com.co]

- id: droga-raia
  name: Droga Raia
  category: shop
  domains: [drogaraia.com.br]

- id: pague-menos
  name: Pague Menos
  category: shop
  everyday: [Pague Menos]
  domains: [paguemenos.com.br]

- id: drogaria-sao-paulo
  name: Drogaria São Paulo
  category: shop
  domains: [drogariasaopaulo.com.br]

- id: atacadao
  name: Atacadão
  category: shop
  everyday: [Atacadão]
  domains: [atacadao.com.br, cartaoatacadao.com.br]

- id: pao-de-acucar
  name: Pão de Açúcar
  category: shop
  everyday: [Pão de Açúcar]
  domains: [paodeacucar.com]

- id: fast-shop
  name: Fast Shop
  category: shop
  everyday: [Fast Shop]
  domains: [fastshop.com.br]

- id: natura
  name: Natura
  category: shop
  everyday: [Natura]
  domains: [natura.com.br, natura.com.mx, natura.cl, natura.net]

- id: madeiramadeira
  name: MadeiraMadeira
  category: shop
  domains: [madeiramadeira.com.br]

- id: falabella
  name: Falabella
  category: shop
  group: falabella
  names: [Banco Falabella, CMR Falabella]
  domains: [falabella.com, falabella.com.co, falabella.com.pe, bancofalabella.cl, bancofalabella.com.co,
    bancofalabella.pe]

- id: sodimac
  name: Sodimac
  category: shop
  group: falabella
  domains: [sodimac.cl, sodimac.com.pe, sodimac.com.mx, sodimac.com.br, falabella.com]

- id: soriana
  name: Soriana
  category: shop
  everyday: [Soriana]
  domains: [soriana.com]

- id: chedraui
  name: Chedraui
  category: shop
  everyday: [Chedraui]
  domains: [chedraui.com.mx]

- id: elektra
  name: Elektra
  category: shop
  group: banco-azteca
  everyday: [Elektra]
  domains: [elektra.mx, elektra.com.mx]

- id: el-puerto-de-liverpool
  name: El Puerto de Liverpool
  category: shop
  domains: [liverpool.com.mx]

- id: almacenes-exito
  name: Almacenes Éxito
  category: shop
  domains: [exito.com]

- id: big-w
  name: BIG W
  category: shop
  everyday: [BIG W]
  domains: [bigw.com.au]

- id: officeworks
  name: Officeworks
  category: shop
  domains: [officeworks.com.au]

- id: harvey-norman
  name: Harvey Norman
  category: shop
  everyday: [Harvey Norman]
  domains: [harveynorman.com.au, harveynorman.co.nz, harveynorman.ie, harveynorman.com.sg]

- id: myer
  name: Myer
  category: shop
  everyday: [Myer]
  domains: [myer.com.au]

- id: takealot
  name: Takealot
  category: shop
  everyday: [Takealot]
  domains: [takealot.com]

- id: coupang
  name: Coupang
  category: shop
  domains: [coupang.com]

- id: tokopedia
  name: Tokopedia
  category: shop
  domains: [tokopedia.com]

- id: taobao
  name: Taobao
  category: shop
  names: [淘宝]
  domains: [www.taobao.com, world.taobao.com, login.taobao.com]
