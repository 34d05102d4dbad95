# Posts and parcel carriers outside Japan. The format is described in docs/brands.md.

- id: dhl
  name: DHL
  category: carrier
  group: dhl
  site: https://www.dhl.com/
  site_ja: https://www.dhl.com/jp-ja/home.html
  names: [DHL Express, DHL Paket, DHL Parcel, Deutsche Post DHL, DHLジャパン]
  domains: [dhl.com, dhl.de, dhl.nl, dhl.co.uk, dhl.fr, dhl.it, dhl.es, dhlparcel.nl, dhlparcel.co.uk, dhlparcel.es,
    dhlecommerce.nl, dhlecommerce.co.uk, express.dhl, dhlexpress.nl, dhlexpress.fr, dhlexpress.be]

- id: fedex
  name: FedEx
  category: carrier
  site: https://www.fedex.com/
  site_ja: https://www.fedex.com/ja-jp/home.html
  names: [フェデックス, Federal Express]
  domains: [fedex.com]

- id: ups
  name: UPS
  category: carrier
  site: https://www.ups.com/
  site_ja: https://www.ups.com/jp/ja/home
  names: [United Parcel Service, UPS Express]
  services: [UPS My Choice, The UPS Store]
  everyday: [UPS]
  domains: [ups.com, theupsstore.com]
  senders: [upsemail.com]

- id: usps
  name: USPS
  category: carrier
  site: https://www.usps.com/
  names: [United States Postal Service, US Postal Service]
  domains: [usps.com, usps.gov]

- id: deutsche-post
  name: Deutsche Post
  category: carrier
  group: dhl
  site: https://www.deutschepost.de/
  domains: [deutschepost.de, deutschepost.com]

- id: dpd
  name: DPD
  category: carrier
  site: https://www.dpd.com/
  names: [DPDgroup, DPD Paket, DPD Delivery]
  everyday: [DPD]
  domains: [dpd.com, dpd.de, dpd.co.uk, dpd.fr, dpd.ie, dpd.nl, dpd.be, dpd.at, dpd.pt, dpd.com.pl, dpdgroup.com,
    dpdlocal.co.uk, mydpd.at, geopost.com]

- id: gls
  name: GLS
  category: carrier
  names: [GLS Paket, GLS Germany, GLS Italy, GLS Spain, General Logistics Systems]
  everyday: [GLS]
  domains: [gls-group.com, gls-group.eu, gls-pakete.de, gls-italy.com, gls-spain.es, gls-info.nl, gls-us.com,
    gls-canada.com]

- id: hermes-germany
  name: Hermes Germany
  category: carrier
  names: [myHermes, Hermes Paket, Hermes Versand]
  everyday: [Hermes]
  domains: [myhermes.de, hermesworld.com]

- id: evri
  name: Evri
  category: carrier
  site: https://www.evri.com/
  domains: [evri.com]

- id: royal-mail
  name: Royal Mail
  category: carrier
  site: https://www.royalmail.com/
  names: [Parcelforce]
  domains: [royalmail.com, parcelforce.com]

- id: yodel
  name: Yodel Delivery
  category: carrier
  everyday: [Yodel]
  domains: [yodel.co.uk]

- id: an-post
  name: An Post
  category: carrier
  everyday: [An Post]
  domains: [anpost.com, anpost.ie]

- id: canada-post
  name: Canada Post
  category: carrier
  site: https://www.canadapost-postescanada.ca/
  names: [Postes Canada]
  domains: [canadapost-postescanada.ca, canadapost.ca]

- id: purolator
  name: Purolator
  category: carrier
  domains: [purolator.com]

- id: intelcom
  name: Intelcom
  category: carrier
  domains: [intelcom.ca]

- id: ontrac
  name: OnTrac
  category: carrier
  domains: [ontrac.com]

- id: tnt-express
  name: TNT Express
  category: carrier
  domains: [tnt.com]

- id: postnl
  name: PostNL
  category: carrier
  site: https://www.postnl.nl/
  domains: [postnl.nl, postnl.be, postnl.post]

- id: bpost
  name: bpost
  category: carrier
  domains: [bpost.be, bpost.cloud]

- id: la-poste
  name: La Poste
  category: carrier
  group: la-poste
  site: https://www.laposte.fr/
  names: [Colissimo, Groupe La Poste]
  everyday: [La Poste]
  domains: [laposte.fr, colissimo.fr]

- id: chronopost
  name: Chronopost
  category: carrier
  group: la-poste
  domains: [chronopost.fr]

- id: mondial-relay
  name: Mondial Relay
  category: carrier
  group: inpost
  domains: [mondialrelay.fr, mondialrelay.be, mondialrelay.nl, mondialrelay.com]

- id: colis-prive
  name: Colis Privé
  category: carrier
  domains: [colisprive.fr, colisprive.com]

- id: relais-colis
  name: Relais Colis
  category: carrier
  domains: [relaiscolis.com]

- id: inpost
  name: InPost
  category: carrier
  group: inpost
  domains: [inpost.pl, inpost.co.uk, inpost.it, inpost.es, inpost.eu]

- id: correos
  name: Correos
  category: carrier
  site: https://www.correos.es/
  names: [Correos Express, Correos de España, Correos y Telégrafos]
  everyday: [Correos]
  domains: [correos.es, correos.com, correosexpress.com, correosexpress.es]

- id: seur
  name: SEUR
  category: carrier
  domains: [seur.com]

- id: mrw
  name: MRW
  category: carrier
  everyday: [MRW]
  domains: [mrw.es]

- id: nacex
  name: Nacex
  category: carrier
  domains: [nacex.es, nacex.com]

- id: poste-italiane
  name: Poste Italiane
  category: carrier
  site: https://www.poste.it/
  services: [Postepay, BancoPosta, PosteID]
  domains: [poste.it, posteitaliane.it, sda.it]

- id: brt
  name: BRT Corriere Espresso
  category: carrier
  everyday: [BRT, Bartolini]
  domains: [brt.it]

- id: ctt
  name: CTT
  category: carrier
  names: [CTT Expresso, CTT Correios de Portugal, CTT Express]
  everyday: [CTT]
  domains: [ctt.pt, cttexpresso.pt, cttexpress.com]

- id: swiss-post
  name: Swiss Post
  category: carrier
  group: swiss-post
  site: https://www.post.ch/
  names: [Schweizerische Post, La Poste Suisse, Post CH AG]
  domains: [post.ch, swisspost.ch]

- id: osterreichische-post
  name: Österreichische Post
  category: carrier
  domains: [post.at]

- id: postnord
  name: PostNord
  category: carrier
  domains: [postnord.com, postnord.se, postnord.dk, postnord.no, postnord.fi]

- id: posten-norge
  name: Posten Norge
  category: carrier
  names: [Posten Bring]
  everyday: [Posten]
  domains: [posten.no, bring.no, bring.com]

- id: posti
  name: Posti
  category: carrier
  names: [OmaPosti]
  everyday: [Posti]
  domains: [posti.fi, posti.com]

- id: poczta-polska
  name: Poczta Polska
  category: carrier
  domains: [poczta-polska.pl]

- id: ceska-posta
  name: Česká pošta
  category: carrier
  domains: [ceskaposta.cz]

- id: magyar-posta
  name: Magyar Posta
  category: carrier
  domains: [posta.hu]

- id: packeta
  name: Packeta
  category: carrier
  names: [Zásilkovna]
  domains: [packeta.com, zasilkovna.cz]

- id: israel-post
  name: Israel Post
  category: carrier
  names: [Israel Postal Company]
  domains: [israelpost.co.il]

- id: emirates-post
  name: Emirates Post
  category: carrier
  domains: [emiratespost.ae]

- id: aramex
  name: Aramex
  category: carrier
  domains: [aramex.com, aramex.com.au]

- id: correios
  name: Correios
  category: carrier
  site: https://www.correios.com.br/
  names: [Correios do Brasil, Empresa Brasileira de Correios e Telégrafos]
  services: [SEDEX]
  domains: [correios.com.br]

- id: jadlog
  name: Jadlog
  category: carrier
  domains: [jadlog.com.br]

- id: loggi
  name: Loggi
  category: carrier
  domains: [loggi.com]

- id: jt-express
  name: J&T Express
  category: carrier
  domains: [jtexpress.com.br, jtexpress.ph, jtexpress.my, jtexpress.mx]

- id: estafeta
  name: Estafeta
  category: carrier
  everyday: [Estafeta]
  domains: [estafeta.com]

- id: correos-de-mexico
  name: Correos de México
  category: carrier
  domains: [correosdemexico.gob.mx]

- id: australia-post
  name: Australia Post
  category: carrier
  names: [AusPost, StarTrack]
  domains: [auspost.com.au, startrack.com.au]

- id: nz-post
  name: NZ Post
  category: carrier
  names: [New Zealand Post]
  domains: [nzpost.co.nz]

- id: singpost
  name: SingPost
  category: carrier
  names: [Singapore Post]
  domains: [singpost.com]

- id: india-post
  name: India Post
  category: carrier
  domains: [indiapost.gov.in]

- id: south-african-post-office
  name: South African Post Office
  category: carrier
  domains: [postoffice.co.za]

- id: sf-express
  name: SF Express
  category: carrier
  names: [順豊エクスプレス, 顺丰速运, 順豐速運]
  domains: [sf-express.com, sf-international.com]

- id: maersk
  name: Maersk
  category: carrier
  domains: [maersk.com]

- id: db-schenker
  name: DB Schenker
  category: carrier
  domains: [dbschenker.com]

- id: canpar
  name: Canpar
  category: carrier
  domains: [canpar.com]

- id: correo-argentino
  name: Correo Argentino
  category: carrier
  domains: [correoargentino.com.ar]

- id: andreani
  name: Andreani
  category: carrier
  everyday: [Andreani]
  domains: [andreani.com]

- id: chilexpress
  name: Chilexpress
  category: carrier
  domains: [chilexpress.cl]

- id: correoschile
  name: CorreosChile
  category: carrier
  names: [Correos de Chile]
  domains: [correos.cl]

- id: servientrega
  name: Servientrega
  category: carrier
  domains: [servientrega.com, servientrega.com.ec]

- id: inter-rapidisimo
  name: Inter Rapidísimo
  category: carrier
  domains: [interrapidisimo.com]

- id: serpost
  name: Serpost
  category: carrier
  domains: [serpost.com.pe]

- id: total-express
  name: Total Express
  category: carrier
  everyday: [Total Express]
  domains: [totalexpress.com.br]

- id: braspress
  name: Braspress
  category: carrier
  domains: [braspress.com, braspress.com.br]

- id: paquetexpress
  name: Paquetexpress
  category: carrier
  domains: [paquetexpress.com.mx]

- id: budbee
  name: Budbee
  category: carrier
  domains: [budbee.com]

- id: matkahuolto
  name: Matkahuolto
  category: carrier
  domains: [matkahuolto.fi]

- id: omniva
  name: Omniva
  category: carrier
  domains: [omniva.ee, omniva.lv, omniva.lt]

- id: fan-courier
  name: FAN Courier
  category: carrier
  domains: [fancourier.ro]

- id: ninja-van
  name: Ninja Van
  category: carrier
  everyday: [Ninja Van]
  domains: [ninjavan.co]

- id: hongkong-post
  name: Hongkong Post
  category: carrier
  domains: [hongkongpost.hk]

- id: chunghwa-post
  name: Chunghwa Post
  category: carrier
  names: [中華郵政]
  domains: [post.gov.tw]

- id: 17track
  name: 17TRACK
  category: carrier
  domains: [17track.net]
