# Telephone and internet providers outside Japan. The format is described in docs/brands.md.

- id: att
  name: AT&T
  category: telecom
  site: https://www.att.com/
  domains: [att.com]
  senders: [att-mail.com]

- id: verizon
  name: Verizon
  category: telecom
  site: https://www.verizon.com/
  domains: [verizon.com, verizonwireless.com, vzw.com]

- id: t-mobile
  name: T-Mobile
  category: telecom
  group: telekom
  site: https://www.t-mobile.com/
  domains: [t-mobile.com, t-mobile.pl, t-mobile.cz, metrobyt-mobile.com]

- id: xfinity
  name: Xfinity
  category: telecom
  site: https://www.xfinity.com/
  names: [Comcast]
  domains: [xfinity.com, comcast.com]

- id: spectrum
  name: Charter Spectrum
  category: telecom
  names: [Spectrum Internet, Spectrum Mobile]
  everyday: [Spectrum]
  domains: [spectrum.com, spectrum.net]
  senders: [spectrumemails.com]

- id: cox-communications
  name: Cox Communications
  category: telecom
  domains: [cox.com]

- id: centurylink
  name: CenturyLink
  category: telecom
  domains: [centurylink.com]

- id: cricket-wireless
  name: Cricket Wireless
  category: telecom
  domains: [cricketwireless.com]

- id: boost-mobile
  name: Boost Mobile
  category: telecom
  domains: [boostmobile.com]

- id: directv
  name: DIRECTV
  category: telecom
  domains: [directv.com]

- id: starlink
  name: Starlink
  category: telecom
  domains: [starlink.com]

- id: rogers
  name: Rogers
  category: telecom
  names: [Rogers Communications, Rogers Wireless]
  everyday: [Rogers]
  domains: [rogers.com]

- id: bell-canada
  name: Bell Canada
  category: telecom
  names: [Bell Mobility]
  services: [MyBell]
  domains: [bell.ca]

- id: telus
  name: TELUS
  category: telecom
  group: telus
  domains: [telus.com]

- id: videotron
  name: Vidéotron
  category: telecom
  domains: [videotron.com]

- id: bt
  name: BT
  category: telecom
  group: bt
  names: [British Telecom, BT Broadband, BT Group]
  everyday: [BT]
  domains: [bt.com]

- id: ee
  name: EE Limited
  category: telecom
  group: bt
  names: [EE Mobile]
  domains: [ee.co.uk]

- id: virgin-media
  name: Virgin Media
  category: telecom
  domains: [virginmedia.com, virginmedia.ie]

- id: talktalk
  name: TalkTalk
  category: telecom
  domains: [talktalk.co.uk]

- id: o2
  name: O2
  category: telecom
  names: [O2 Telefónica]
  everyday: [O2]
  domains: [o2.co.uk, o2.de, o2.cz, o2online.de]

- id: vodafone
  name: Vodafone
  category: telecom
  site: https://www.vodafone.com/
  domains: [vodafone.com, vodafone.de, vodafone.co.uk, vodafone.it, vodafone.es, vodafone.pt, vodafone.nl, vodafone.ie,
    vodafone.com.au]

- id: telekom
  name: Deutsche Telekom
  category: telecom
  group: telekom
  site: https://www.telekom.de/
  names: [Telekom]
  services: [MagentaTV, MagentaCLOUD]
  domains: [telekom.de, telekom.com, telekom.hu, magenta.at, magenta.tv]

- id: 1und1
  name: 1&1 Telecom
  category: telecom
  names: [1und1]
  everyday: [1&1]
  domains: [1und1.de]

- id: congstar
  name: congstar
  category: telecom
  domains: [congstar.de]

- id: a1
  name: A1 Telekom Austria
  category: telecom
  names: [A1 Telekom]
  domains: [www.a1.net, a1.group]

- id: swisscom
  name: Swisscom
  category: telecom
  domains: [swisscom.ch, swisscom.com]

- id: sunrise
  name: Sunrise GmbH
  category: telecom
  names: [Sunrise UPC]
  everyday: [Sunrise]
  domains: [sunrise.ch]

- id: kpn
  name: KPN
  category: telecom
  everyday: [KPN]
  domains: [kpn.com]

- id: ziggo
  name: Ziggo
  category: telecom
  domains: [www.ziggo.nl, vodafoneziggo.nl]

- id: odido
  name: Odido
  category: telecom
  domains: [odido.nl]

- id: proximus
  name: Proximus
  category: telecom
  domains: [proximus.be, proximus.com]

- id: telenet
  name: Telenet
  category: telecom
  domains: [www2.telenet.be]

- id: orange
  name: Orange
  category: telecom
  names: [Orange France, Orange Espagne]
  everyday: [Orange]
  domains: [orange.com, orange.es, orange.be, orange.pl, www.orange.fr, boutique.orange.fr, espace-client.orange.fr,
    login.orange.fr, assistance.orange.fr]

- id: sfr
  name: SFR
  category: telecom
  everyday: [SFR]
  domains: [www.sfr.fr, espace-client.sfr.fr, assistance.sfr.fr, red-by-sfr.fr]

- id: bouygues-telecom
  name: Bouygues Telecom
  category: telecom
  domains: [bouyguestelecom.fr]

- id: free-mobile
  name: Free Mobile
  category: telecom
  names: [Freebox]
  everyday: [Free Mobile]
  domains: [www.free.fr, mobile.free.fr, subscribe.free.fr, assistance.free.fr]
  senders: [free-mobile.fr]

- id: movistar
  name: Movistar
  category: telecom
  everyday: [Telefónica]
  domains: [movistar.es, movistar.com.mx, movistar.com.ar, movistar.cl, telefonica.com]

- id: tim
  name: Telecom Italia
  category: telecom
  names: [TIM Brasil]
  everyday: [TIM]
  domains: [www.tim.it, tim.com.br, gruppotim.it]

- id: windtre
  name: WINDTRE
  category: telecom
  domains: [windtre.it]

- id: fastweb
  name: Fastweb
  category: telecom
  domains: [fastweb.it]

- id: meo
  name: MEO
  category: telecom
  everyday: [MEO]
  domains: [meo.pt]

- id: telia
  name: Telia
  category: telecom
  domains: [www.telia.se, telia.fi, telia.no, telia.lt, telia.ee, teliacompany.com]

- id: telenor
  name: Telenor
  category: telecom
  domains: [telenor.com, telenor.no, telenor.se, telenor.dk]

- id: vivo
  name: Telefônica Vivo
  category: telecom
  names: [Vivo Fibra, Vivo Empresas]
  everyday: [Vivo]
  domains: [vivo.com.br]

- id: claro
  name: Claro Brasil
  category: telecom
  names: [Minha Claro]
  everyday: [Claro]
  domains: [claro.com.br, claro.com.co, claro.com.ar]

- id: telcel
  name: Telcel
  category: telecom
  domains: [telcel.com]

- id: telmex
  name: Telmex
  category: telecom
  domains: [telmex.com]

- id: telstra
  name: Telstra
  category: telecom
  domains: [telstra.com.au, telstra.com]

- id: optus
  name: Optus
  category: telecom
  domains: [optus.com.au]

- id: singtel
  name: Singtel
  category: telecom
  domains: [singtel.com]

- id: chunghwa-telecom
  name: Chunghwa Telecom
  category: telecom
  names: [中華電信, HiNet]
  domains: [cht.com.tw, www.hinet.net]

- id: mweb
  name: MWEB
  category: telecom
  domains: [www.mweb.co.za]

- id: frontier-communications
  name: Frontier Communications
  category: telecom
  domains: [frontier.com]

- id: uscellular
  name: UScellular
  category: telecom
  domains: [uscellular.com]

- id: mint-mobile
  name: Mint Mobile
  category: telecom
  domains: [mintmobile.com]

- id: straight-talk
  name: Straight Talk
  category: telecom
  everyday: [Straight Talk]
  domains: [straighttalk.com]

- id: consumer-cellular
  name: Consumer Cellular
  category: telecom
  domains: [consumercellular.com]

- id: dish-network
  name: DISH Network
  category: telecom
  group: dish-network
  domains: [dish.com]

- id: koodo
  name: Koodo
  category: telecom
  group: telus
  domains: [koodomobile.com]

- id: freedom-mobile
  name: Freedom Mobile
  category: telecom
  domains: [freedommobile.ca]

- id: giffgaff
  name: giffgaff
  category: telecom
  domains: [giffgaff.com]

- id: plusnet
  name: Plusnet
  category: telecom
  domains: [www.plus.net]

- id: lebara
  name: Lebara
  category: telecom
  domains: [lebara.co.uk, lebara.nl, lebara.de, lebara.fr]

- id: yoigo
  name: Yoigo
  category: telecom
  domains: [yoigo.com]

- id: jazztel
  name: Jazztel
  category: telecom
  domains: [jazztel.com]

- id: iliad
  name: Iliad
  category: telecom
  everyday: [Iliad]
  domains: [iliad.it, iliad.fr]

- id: tele2
  name: Tele2
  category: telecom
  domains: [www.tele2.se, tele2.com]

- id: entel
  name: Entel
  category: telecom
  everyday: [Entel]
  domains: [entel.cl, entel.pe]

- id: tigo
  name: Tigo
  category: telecom
  everyday: [Tigo]
  domains: [tigo.com.co, tigo.com.gt, tigo.com.py, tigo.com.bo]

- id: totalplay
  name: Totalplay
  category: telecom
  domains: [totalplay.com.mx]

- id: etisalat
  name: Etisalat
  category: telecom
  domains: [etisalat.ae]

- id: vodacom
  name: Vodacom
  category: telecom
  domains: [vodacom.co.za]
