# Airlines, hotels, rail, tolls and automobile clubs outside Japan. The format is described in docs/brands.md.

- id: uber
  name: Uber
  category: travel
  site: https://www.uber.com/
  site_ja: https://www.uber.com/jp/ja/
  names: [ウーバー]
  services: [Uber Eats, ウーバーイーツ, Uber One]
  everyday: [Uber]
  domains: [uber.com, ubereats.com]

- id: booking
  name: Booking.com
  category: travel
  site: https://www.booking.com/
  site_ja: https://www.booking.com/index.ja.html
  names: [ブッキングドットコム]
  domains: [booking.com]

- id: airbnb
  name: Airbnb
  category: travel
  site: https://www.airbnb.com/
  site_ja: https://www.airbnb.jp/
  names: [エアビーアンドビー]
  domains: [airbnb.com, airbnb.jp, airbnb.co.uk, airbnb.de, airbnb.fr, airbnb.es, airbnb.it, airbnb.nl, airbnb.ca,
    airbnb.com.au, airbnb.com.br, airbnb.mx, abnb.me]

- id: aaa
  name: AAA
  category: travel
  site: https://www.aaa.com/
  names: [American Automobile Association, AAA Membership, AAA Roadside]
  everyday: [AAA]
  domains: [aaa.com]

- id: caa
  name: Canadian Automobile Association
  category: travel
  everyday: [CAA]
  domains: [caa.ca, caasco.com, caaquebec.com]

- id: adac
  name: ADAC
  category: travel
  site: https://www.adac.de/
  domains: [adac.de]

- id: oamtc
  name: ÖAMTC
  category: travel
  domains: [oeamtc.at]

- id: touring-club-schweiz
  name: Touring Club Schweiz
  category: travel
  names: [Touring Club Suisse]
  domains: [tcs.ch]

- id: anwb
  name: ANWB
  category: travel
  domains: [anwb.nl]

- id: rac
  name: RAC
  category: travel
  names: [RAC Breakdown]
  everyday: [RAC]
  domains: [rac.co.uk]

- id: automobile-club-ditalia
  name: Automobile Club d'Italia
  category: travel
  domains: [aci.it]

- id: e-zpass
  name: E-ZPass
  category: travel
  domains: [e-zpassiag.com, e-zpassny.com, ezpassnj.com, ezpassva.com, driveezmd.com, ezdrivema.com, paturnpike.com]

- id: sunpass
  name: SunPass
  category: travel
  domains: [sunpass.com]

- id: fastrak
  name: FasTrak
  category: travel
  domains: [bayareafastrak.org, thetollroads.com]

- id: txtag
  name: TxTag
  category: travel
  domains: [txtag.org]

- id: 407-etr
  name: 407 ETR
  category: travel
  domains: [407etr.com]

- id: linkt
  name: Linkt
  category: travel
  everyday: [Linkt]
  domains: [linkt.com.au]

- id: eflow
  name: eFlow
  category: travel
  everyday: [eFlow]
  domains: [eflow.ie]

- id: asfinag
  name: ASFINAG
  category: travel
  domains: [asfinag.at]

- id: vinci-autoroutes
  name: VINCI Autoroutes
  category: travel
  everyday: [Ulys]
  domains: [vinci-autoroutes.com, ulys.com]

- id: telepass
  name: Telepass
  category: travel
  domains: [telepass.com]

- id: autostrade-per-litalia
  name: Autostrade per l'Italia
  category: travel
  domains: [autostrade.it]

- id: via-verde
  name: Via Verde
  category: travel
  everyday: [Via Verde]
  domains: [viaverde.pt]

- id: pedagio-digital
  name: Pedágio Digital
  category: travel
  domains: [pedagiodigital.com]

- id: sem-parar
  name: Sem Parar
  category: travel
  everyday: [Sem Parar]
  domains: [semparar.com.br]

- id: conectcar
  name: ConectCar
  category: travel
  domains: [conectcar.com]

- id: veloe
  name: Veloe
  category: travel
  domains: [veloe.com.br]

- id: easypark
  name: EasyPark
  category: travel
  domains: [easypark.com, easypark.net]

- id: deutsche-bahn
  name: Deutsche Bahn
  category: travel
  services: [BahnCard, BahnBonus]
  domains: [bahn.de, bahn.com, deutschebahn.com]

- id: obb
  name: ÖBB
  category: travel
  everyday: [ÖBB]
  domains: [oebb.at]

- id: sbb
  name: SBB
  category: travel
  names: [SBB CFF FFS]
  services: [SwissPass]
  everyday: [SBB]
  domains: [sbb.ch, swisspass.ch]

- id: sncf
  name: SNCF
  category: travel
  names: [SNCF Connect]
  domains: [sncf.com, sncf.fr, sncf-connect.com, sncf-voyageurs.com]

- id: ile-de-france-mobilites
  name: Île-de-France Mobilités
  category: travel
  everyday: [Navigo]
  domains: [iledefrance-mobilites.fr]

- id: nederlandse-spoorwegen
  name: Nederlandse Spoorwegen
  category: travel
  domains: [ns.nl]

- id: renfe
  name: Renfe
  category: travel
  domains: [renfe.com, renfe.es]

- id: trenitalia
  name: Trenitalia
  category: travel
  domains: [trenitalia.com, trenitalia.it, lefrecce.it]

- id: amtrak
  name: Amtrak
  category: travel
  domains: [amtrak.com]

- id: transport-for-london
  name: Transport for London
  category: travel
  domains: [tfl.gov.uk]

- id: flixbus
  name: FlixBus
  category: travel
  domains: [flixbus.com, flixbus.de, flixbus.fr, flixbus.it]

- id: american-airlines
  name: American Airlines
  category: travel
  site: https://www.aa.com/
  names: [アメリカン航空]
  services: [AAdvantage]
  domains: [aa.com]

- id: delta-air-lines
  name: Delta Air Lines
  category: travel
  site: https://www.delta.com/
  names: [デルタ航空]
  services: [SkyMiles]
  everyday: [Delta]
  domains: [delta.com]

- id: united-airlines
  name: United Airlines
  category: travel
  names: [ユナイテッド航空]
  services: [MileagePlus]
  domains: [united.com]

- id: southwest-airlines
  name: Southwest Airlines
  category: travel
  site: https://www.southwest.com/
  everyday: [Southwest]
  domains: [southwest.com]

- id: jetblue
  name: JetBlue
  category: travel
  domains: [jetblue.com]

- id: alaska-airlines
  name: Alaska Airlines
  category: travel
  domains: [alaskaair.com]

- id: air-canada
  name: Air Canada
  category: travel
  services: [Aeroplan]
  domains: [aircanada.com, aircanada.ca, aeroplan.com]

- id: westjet
  name: WestJet
  category: travel
  domains: [westjet.com]

- id: british-airways
  name: British Airways
  category: travel
  domains: [britishairways.com, ba.com]

- id: ryanair
  name: Ryanair
  category: travel
  domains: [ryanair.com]

- id: easyjet
  name: easyJet
  category: travel
  domains: [easyjet.com]

- id: lufthansa
  name: Lufthansa
  category: travel
  names: [ルフトハンザ]
  services: [Miles & More]
  domains: [lufthansa.com, miles-and-more.com]

- id: air-france
  name: Air France
  category: travel
  group: air-france-klm
  domains: [airfrance.fr, airfrance.com, airfrance.us, airfrance.co.jp, flyingblue.com]

- id: klm
  name: KLM
  category: travel
  group: air-france-klm
  names: [KLM Royal Dutch Airlines]
  everyday: [KLM]
  domains: [klm.com, klm.nl, klm.co.uk]

- id: iberia
  name: Iberia
  category: travel
  everyday: [Iberia]
  domains: [iberia.com]

- id: tap-air-portugal
  name: TAP Air Portugal
  category: travel
  domains: [flytap.com]

- id: turkish-airlines
  name: Turkish Airlines
  category: travel
  domains: [turkishairlines.com, thy.com]

- id: emirates
  name: Emirates
  category: travel
  names: [Emirates Airline]
  services: [Emirates Skywards]
  everyday: [Emirates]
  domains: [emirates.com]

- id: qatar-airways
  name: Qatar Airways
  category: travel
  domains: [qatarairways.com, qatarairways.com.qa]

- id: singapore-airlines
  name: Singapore Airlines
  category: travel
  names: [シンガポール航空]
  services: [KrisFlyer]
  domains: [singaporeair.com]

- id: qantas
  name: Qantas
  category: travel
  domains: [qantas.com, qantas.com.au]

- id: latam-airlines
  name: LATAM Airlines
  category: travel
  services: [LATAM Pass]
  everyday: [LATAM]
  domains: [latamairlines.com, latam.com]

- id: gol
  name: GOL Linhas Aéreas
  category: travel
  services: [Clube Smiles, Milhas Smiles]
  everyday: [Smiles]
  domains: [voegol.com.br, smiles.com.br]

- id: azul
  name: Azul Linhas Aéreas
  category: travel
  services: [TudoAzul, Azul Fidelidade]
  domains: [voeazul.com.br]

- id: aeromexico
  name: Aeroméxico
  category: travel
  domains: [aeromexico.com]

- id: marriott
  name: Marriott
  category: travel
  site: https://www.marriott.com/
  site_ja: https://www.marriott.com/ja/default.mi
  names: [Marriott Bonvoy, Marriott Hotels]
  everyday: [Marriott, マリオット]
  domains: [marriott.com, marriott.co.jp, ritzcarlton.com]
  senders: [email-marriott.com]

- id: hilton
  name: Hilton
  category: travel
  names: [Hilton Honors, Hilton Hotels]
  everyday: [Hilton]
  domains: [hilton.com, hiltonhonors.com]

- id: hyatt
  name: Hyatt
  category: travel
  names: [World of Hyatt]
  everyday: [Hyatt]
  domains: [hyatt.com]

- id: ihg
  name: IHG Hotels
  category: travel
  names: [IHG One Rewards, Holiday Inn]
  domains: [ihg.com]

- id: accor
  name: Accor
  category: travel
  domains: [accor.com]

- id: expedia
  name: Expedia
  category: travel
  group: expedia
  site_ja: https://www.expedia.co.jp/
  names: [エクスペディア]
  domains: [expedia.com, expedia.co.jp, expedia.co.uk, expedia.de, expedia.fr, expedia.ca]
  senders: [expediamail.com]

- id: hotels-com
  name: Hotels.com
  category: travel
  group: expedia
  domains: [hotels.com]

- id: agoda
  name: Agoda
  category: travel
  site_ja: https://www.agoda.com/ja-jp/
  names: [アゴダ]
  domains: [agoda.com]
  senders: [agoda-emails.com]

- id: trip-com
  name: Trip.com
  category: travel
  site_ja: https://jp.trip.com/
  domains: [trip.com]

- id: tripadvisor
  name: Tripadvisor
  category: travel
  domains: [tripadvisor.com, tripadvisor.jp, tripadvisor.co.uk, tripadvisor.de, tripadvisor.fr]

- id: tui
  name: TUI
  category: travel
  everyday: [TUI]
  domains: [tui.com, tui.co.uk, tui.nl, tui.be]

- id: lyft
  name: Lyft
  category: travel
  domains: [lyft.com]
  senders: [lyftmail.com]

- id: localiza
  name: Localiza Rent a Car
  category: travel
  everyday: [Localiza]
  domains: [localiza.com]

- id: europa-park
  name: Europa-Park
  category: travel
  domains: [europapark.de]

- id: ticketmaster
  name: Ticketmaster
  category: other
  domains: [ticketmaster.com, ticketmaster.co.uk, ticketmaster.de, ticketmaster.nl, ticketmaster.ca, ticketmaster.es,
    ticketmaster.fr]

- id: eventim
  name: Eventim
  category: other
  domains: [eventim.de, eventim.com, eventim.com.br]

- id: center-parcs
  name: Center Parcs
  category: travel
  domains: [centerparcs.com, centerparcs.de, centerparcs.nl, centerparcs.fr, centerparcs.co.uk]

- id: efteling
  name: Efteling
  category: travel
  domains: [efteling.com]

- id: best-western
  name: Best Western
  category: travel
  domains: [bestwestern.com, bestwestern.de, bestwestern.fr]

- id: wyndham-hotels
  name: Wyndham Hotels
  category: travel
  names: [Wyndham Rewards]
  domains: [wyndhamhotels.com]

- id: eurowings
  name: Eurowings
  category: travel
  domains: [eurowings.com]

- id: etihad-airways
  name: Etihad Airways
  category: travel
  domains: [etihad.com]

- id: sixt
  name: Sixt Rent a Car
  category: travel
  everyday: [Sixt]
  domains: [sixt.com, sixt.de]

- id: hertz
  name: Hertz
  category: travel
  everyday: [Hertz]
  domains: [hertz.com, hertz.de, hertz.co.uk, hertz.fr]

- id: avis-rent-a-car
  name: Avis Rent a Car
  category: travel
  domains: [avis.com, avis.de, avis.co.uk, avis.fr]

- id: enterprise-rent-a-car
  name: Enterprise Rent-A-Car
  category: travel
  domains: [enterprise.com, enterprise.co.uk, enterprise.de, enterprise.ca]

- id: europcar
  name: Europcar
  category: travel
  domains: [europcar.com, europcar.de, europcar.fr, europcar.co.uk, europcar.es]

- id: frontier-airlines
  name: Frontier Airlines
  category: travel
  domains: [flyfrontier.com]

- id: carnival-cruise-line
  name: Carnival Cruise Line
  category: travel
  domains: [carnival.com]

- id: royal-caribbean
  name: Royal Caribbean
  category: travel
  domains: [royalcaribbean.com]

- id: msc-cruises
  name: MSC Cruises
  category: travel
  domains: [msccruises.com, msccruises.co.uk, msccruises.de, msccruisesusa.com, msccruzeiros.com.br]

- id: choice-hotels
  name: Choice Hotels
  category: travel
  domains: [choicehotels.com]

- id: vrbo
  name: Vrbo
  category: travel
  group: expedia
  domains: [vrbo.com]

- id: priceline
  name: Priceline
  category: travel
  domains: [priceline.com, priceline.com.au]

- id: wizz-air
  name: Wizz Air
  category: travel
  domains: [wizzair.com]

- id: vueling
  name: Vueling
  category: travel
  domains: [vueling.com]

- id: transavia
  name: Transavia
  category: travel
  domains: [transavia.com]

- id: aer-lingus
  name: Aer Lingus
  category: travel
  domains: [aerlingus.com]

- id: finnair
  name: Finnair
  category: travel
  domains: [finnair.com]

- id: avianca
  name: Avianca
  category: travel
  names: [LifeMiles]
  domains: [avianca.com, lifemiles.com]

- id: volaris
  name: Volaris
  category: travel
  domains: [volaris.com]

- id: copa-airlines
  name: Copa Airlines
  category: travel
  domains: [copaair.com]

- id: decolar
  name: Decolar
  category: travel
  everyday: [Decolar, Despegar]
  domains: [decolar.com, despegar.com, despegar.com.ar, despegar.com.mx, despegar.cl, despegar.com.co]

- id: cathay-pacific
  name: Cathay Pacific
  category: travel
  names: [キャセイパシフィック]
  domains: [cathaypacific.com]

- id: korean-air
  name: Korean Air
  category: travel
  names: [大韓航空]
  domains: [koreanair.com]

- id: air-new-zealand
  name: Air New Zealand
  category: travel
  domains: [airnewzealand.com, airnewzealand.co.nz, airnewzealand.jp]

- id: nmbs
  name: NMBS
  category: travel
  names: [SNCB]
  domains: [belgiantrain.be]

- id: blablacar
  name: BlaBlaCar
  category: travel
  domains: [blablacar.com, blablacar.fr, blablacar.es, blablacar.de, blablacar.it, blablacar.com.br]

- id: trainline
  name: Trainline
  category: travel
  everyday: [Trainline]
  domains: [thetrainline.com]

- id: bip-go
  name: Bip&Go
  category: travel
  domains: [bipandgo.com]

- id: peach-pass
  name: Peach Pass
  category: travel
  everyday: [Peach Pass]
  domains: [peachpass.com, mypeachpass.com]

- id: illinois-tollway
  name: Illinois Tollway
  category: travel
  domains: [illinoistollway.com, getipass.com]

- id: north-texas-tollway-authority
  name: North Texas Tollway Authority
  category: travel
  everyday: [NTTA]
  domains: [ntta.org]

- id: salik
  name: Salik
  category: travel
  everyday: [Salik]
  domains: [salik.ae]
