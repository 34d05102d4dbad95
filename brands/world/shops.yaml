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
  domains: [bjs.com]

- id: kroger
  name: Kroger
  category: shop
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
