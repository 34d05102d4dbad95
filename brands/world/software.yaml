# Software, cloud, security and hosting outside Japan. The format is described in docs/brands.md.

- id: apple
  name: Apple
  category: software
  site: https://www.apple.com/
  site_ja: https://www.apple.com/jp/
  names: [Apple Japan, Apple Inc, Apple Support, Appleサポート]
  services: [Apple ID, Apple Account, Appleアカウント, アップルID, iCloud, アイクラウド, iTunes, iTunes Connect, Apple Store,
    Apple Pay, Apple Music, Apple TV, AppleCare, Apple Card]
  everyday: [Apple, アップル, App Store]
  domains: [apple.com, apple.co, apple.news, icloud.com, itunes.com]

- id: microsoft
  name: Microsoft
  category: software
  group: microsoft
  site: https://www.microsoft.com/
  site_ja: https://www.microsoft.com/ja-jp/
  names: [マイクロソフト, 日本マイクロソフト]
  services: [Microsoft 365, Office 365, Microsoft Teams, Microsoft Outlook, Outlook Web App, Outlook.com, OneDrive,
    SharePoint, Microsoft Azure, Windows Defender, Microsoft Defender]
  everyday: [Outlook, Hotmail, Skype]
  domains: [microsoft.com, microsoftonline.com, microsoft365.com, office.com, office365.com, account.live.com,
    login.live.com, outlook.live.com, signup.live.com, aka.ms, msft.it, portal.azure.com, skype.com, bing.com,
    www.msn.com, windows.com, cloud.microsoft, microsoftstore.com]
  senders: [microsoftemail.com]

- id: google
  name: Google
  category: software
  group: google
  site: https://www.google.com/
  site_ja: https://www.google.co.jp/
  names: [グーグル]
  services: [Googleアカウント, Google Drive, Google Play, Google Pay, Google Cloud, Google Workspace, Google One,
    Google Ads, Google Photos, Google AdSense]
  everyday: [Gmail]
  domains: [google.com, google.co.jp, google.co.uk, google.de, google.fr, google.it, google.es, google.nl, google.be,
    google.at, google.ch, google.pt, google.pl, google.se, google.dk, google.no, google.fi, google.ie, google.ca,
    google.com.au, google.com.br, google.com.mx, google.co.in, c.gle, goo.gle, g.co, android.com, blog.google,
    about.google, safety.google, nest.com, fitbit.com]

- id: aws
  name: Amazon Web Services
  category: hosting
  group: amazon
  site_ja: https://aws.amazon.com/jp/
  names: [アマゾン ウェブ サービス]
  everyday: [AWS]
  domains: [aws.amazon.com, aws.com, awscloud.com, repost.aws, signin.aws]

- id: adobe
  name: Adobe
  category: software
  site: https://www.adobe.com/
  site_ja: https://www.adobe.com/jp/
  names: [アドビ]
  services: [Adobe Acrobat, Adobe Sign, Adobe Creative Cloud, Adobe ID]
  domains: [adobe.com, adobe.ly, adobesign.com, echosign.com, acrobat.com]
  senders: [adobesystems.com]

- id: dropbox
  name: Dropbox
  category: software
  site: https://www.dropbox.com/
  site_ja: https://www.dropbox.com/ja/
  names: [ドロップボックス]
  services: [HelloSign]
  domains: [dropbox.com, dropboxmail.com, hellosign.com]

- id: docusign
  name: DocuSign
  category: software
  site: https://www.docusign.com/
  site_ja: https://www.docusign.com/ja-jp
  names: [ドキュサイン]
  domains: [docusign.com, docusign.net]

- id: norton
  name: Norton
  category: software
  group: gen-digital
  site: https://us.norton.com/
  site_ja: https://jp.norton.com/
  names: [NortonLifeLock]
  services: [Norton 360, ノートン360, Norton Antivirus, Norton Security, LifeLock]
  everyday: [Norton, ノートン]
  domains: [norton.com, nortonlifelock.com, lifelock.com, gendigital.com]

- id: mcafee
  name: McAfee
  category: software
  site: https://www.mcafee.com/
  site_ja: https://www.mcafee.com/ja-jp/index.html
  names: [マカフィー]
  domains: [mcafee.com]

- id: openai
  name: OpenAI
  category: software
  services: [ChatGPT]
  domains: [openai.com, chatgpt.com]

- id: shopify
  name: Shopify
  category: software
  site_ja: https://www.shopify.com/jp
  names: [ショッピファイ]
  domains: [shopify.com, shop.app]

- id: yahoo
  name: Yahoo!
  category: software
  names: [Yahoo Mail]
  everyday: [Yahoo!]
  domains: [www.yahoo.com, login.yahoo.com, mail.yahoo.com, help.yahoo.com, legal.yahoo.com, finance.yahoo.com,
    yahooinc.com]
  senders: [cc.yahoo.com, cc.yahoo-inc.com]

- id: aol
  name: AOL
  category: software
  names: [AOL Mail]
  everyday: [AOL]
  domains: [www.aol.com, login.aol.com, mail.aol.com, help.aol.com]

- id: proton
  name: Proton Mail
  category: software
  names: [Proton AG]
  services: [Proton VPN, Proton Drive]
  everyday: [Proton]
  domains: [proton.me, protonvpn.com]

- id: gmx
  name: GMX
  category: software
  everyday: [GMX]
  domains: [www.gmx.net, www.gmx.com, hilfe.gmx.net]

- id: web-de
  name: WEB.DE
  category: software
  everyday: [WEB.DE]
  domains: [www.web.de, hilfe.web.de]

- id: zoom
  name: Zoom
  category: software
  names: [Zoom Video Communications, Zoom Communications]
  services: [Zoom Workplace]
  everyday: [Zoom]
  domains: [zoom.us, zoom.com]

- id: slack
  name: Slack
  category: software
  names: [Slack Technologies]
  everyday: [Slack]
  domains: [slack.com, slackhq.com]

- id: webex
  name: Webex
  category: software
  domains: [webex.com]

- id: wetransfer
  name: WeTransfer
  category: software
  domains: [wetransfer.com]

- id: box
  name: Box Inc
  category: software
  everyday: [Box]
  domains: [box.com]

- id: evernote
  name: Evernote
  category: software
  domains: [evernote.com]

- id: notion
  name: Notion
  category: software
  names: [Notion Labs]
  everyday: [Notion]
  domains: [notion.so, notion.com]
  senders: [makenotion.com]

- id: canva
  name: Canva
  category: software
  everyday: [Canva]
  domains: [canva.com]

- id: figma
  name: Figma
  category: software
  domains: [figma.com]

- id: github
  name: GitHub
  category: software
  domains: [github.com, github.blog]

- id: gitlab
  name: GitLab
  category: software
  domains: [gitlab.com]

- id: atlassian
  name: Atlassian
  category: software
  domains: [atlassian.com, trello.com]

- id: salesforce
  name: Salesforce
  category: software
  names: [セールスフォース]
  domains: [salesforce.com]

- id: hubspot
  name: HubSpot
  category: software
  domains: [hubspot.com]

- id: workday
  name: Workday
  category: software
  everyday: [Workday]
  domains: [workday.com, myworkday.com]

- id: adp
  name: ADP
  category: software
  names: [ADP Payroll]
  everyday: [ADP]
  domains: [adp.com]

- id: paychex
  name: Paychex
  category: software
  domains: [paychex.com]

- id: intuit
  name: Intuit
  category: software
  services: [QuickBooks, TurboTax]
  everyday: [Intuit]
  domains: [intuit.com, quickbooks.com, turbotax.com]

- id: xero
  name: Xero
  category: software
  domains: [xero.com]

- id: mailchimp
  name: Mailchimp
  category: software
  domains: [mailchimp.com]

- id: sendgrid
  name: SendGrid
  category: software
  group: twilio
  domains: [sendgrid.com]

- id: twilio
  name: Twilio
  category: software
  group: twilio
  domains: [twilio.com]

- id: okta
  name: Okta
  category: software
  everyday: [Okta]
  domains: [okta.com]

- id: ringcentral
  name: RingCentral
  category: software
  domains: [ringcentral.com]

- id: sharefile
  name: ShareFile
  category: software
  domains: [sharefile.com]

- id: pandadoc
  name: PandaDoc
  category: software
  domains: [pandadoc.com]

- id: anthropic
  name: Anthropic
  category: software
  domains: [anthropic.com, claude.ai, claude.com]

- id: grammarly
  name: Grammarly
  category: software
  domains: [grammarly.com]

- id: lastpass
  name: LastPass
  category: software
  domains: [lastpass.com]

- id: 1password
  name: 1Password
  category: software
  domains: [1password.com]

- id: bitwarden
  name: Bitwarden
  category: software
  domains: [bitwarden.com]

- id: teamviewer
  name: TeamViewer
  category: software
  domains: [teamviewer.com]

- id: totalav
  name: TotalAV
  category: software
  site: https://www.totalav.com/
  domains: [totalav.com]

- id: avast
  name: Avast
  category: software
  group: gen-digital
  names: [アバスト]
  domains: [avast.com]

- id: avg
  name: AVG
  category: software
  group: gen-digital
  names: [AVG Antivirus]
  everyday: [AVG]
  domains: [avg.com]

- id: avira
  name: Avira
  category: software
  group: gen-digital
  domains: [avira.com]

- id: bitdefender
  name: Bitdefender
  category: software
  domains: [bitdefender.com, bitdefender.de, bitdefender.fr]

- id: kaspersky
  name: Kaspersky
  category: software
  site_ja: https://www.kaspersky.co.jp/
  names: [カスペルスキー]
  domains: [kaspersky.com, kaspersky.de, kaspersky.fr, kaspersky.co.jp, kaspersky.com.br]

- id: eset
  name: ESET
  category: software
  domains: [eset.com]

- id: malwarebytes
  name: Malwarebytes
  category: software
  domains: [malwarebytes.com]

- id: webroot
  name: Webroot
  category: software
  domains: [webroot.com]

- id: nordvpn
  name: NordVPN
  category: software
  group: nordvpn
  domains: [nordvpn.com, nordaccount.com]

- id: expressvpn
  name: ExpressVPN
  category: software
  domains: [expressvpn.com]

- id: surfshark
  name: Surfshark
  category: software
  domains: [surfshark.com]

- id: godaddy
  name: GoDaddy
  category: hosting
  site: https://www.godaddy.com/
  domains: [godaddy.com]

- id: namecheap
  name: Namecheap
  category: hosting
  domains: [namecheap.com]

- id: cloudflare
  name: Cloudflare
  category: hosting
  domains: [cloudflare.com]

- id: ionos
  name: IONOS
  category: hosting
  site: https://www.ionos.com/
  names: [1&1 IONOS]
  domains: [ionos.com, ionos.de, ionos.co.uk, ionos.fr, ionos.es, ionos.it]

- id: strato
  name: STRATO
  category: hosting
  everyday: [STRATO]
  domains: [strato.de, strato.nl]

- id: ovhcloud
  name: OVHcloud
  category: hosting
  everyday: [OVH]
  domains: [ovhcloud.com, ovh.com]

- id: hostinger
  name: Hostinger
  category: hosting
  domains: [hostinger.com, hostinger.com.br, hostinger.es, hostinger.fr]

- id: hetzner
  name: Hetzner
  category: hosting
  everyday: [Hetzner]
  domains: [hetzner.com, hetzner.de]

- id: host-europe
  name: Host Europe
  category: hosting
  domains: [hosteurope.de]

- id: bluehost
  name: Bluehost
  category: hosting
  domains: [bluehost.com]

- id: hostgator
  name: HostGator
  category: hosting
  domains: [hostgator.com, hostgator.com.br]

- id: siteground
  name: SiteGround
  category: hosting
  domains: [siteground.com]

- id: network-solutions
  name: Network Solutions
  category: hosting
  everyday: [Network Solutions]
  domains: [networksolutions.com]

- id: rackspace
  name: Rackspace
  category: hosting
  domains: [rackspace.com]

- id: digitalocean
  name: DigitalOcean
  category: hosting
  domains: [digitalocean.com]

- id: aruba
  name: Aruba.it
  category: hosting
  names: [Aruba PEC]
  everyday: [Aruba]
  domains: [aruba.it]

- id: register-it
  name: Register.it
  category: hosting
  everyday: [Register.it]
  domains: [register.it]

- id: transip
  name: TransIP
  category: hosting
  domains: [transip.nl, transip.eu]

- id: hostpoint
  name: Hostpoint
  category: hosting
  domains: [hostpoint.ch]

- id: infomaniak
  name: Infomaniak
  category: hosting
  domains: [infomaniak.com]

- id: locaweb
  name: Locaweb
  category: hosting
  domains: [locaweb.com.br]

- id: registro-br
  name: Registro.br
  category: hosting
  domains: [registro.br]

- id: squarespace
  name: Squarespace
  category: hosting
  domains: [www.squarespace.com, account.squarespace.com, support.squarespace.com]

- id: wix
  name: Wix
  category: hosting
  everyday: [Wix]
  domains: [wix.com]

- id: cpanel
  name: cPanel
  category: hosting
  domains: [cpanel.net, cpanel.com]

- id: trend-micro
  name: Trend Micro
  category: software
  names: [トレンドマイクロ, ウイルスバスター]
  domains: [trendmicro.com, trendmicro.co.jp]

- id: f-secure
  name: F-Secure
  category: software
  domains: [f-secure.com]

- id: panda-security
  name: Panda Security
  category: software
  domains: [pandasecurity.com]

- id: g-data
  name: G DATA
  category: software
  everyday: [G DATA]
  domains: [gdata.de]

- id: ccleaner
  name: CCleaner
  category: software
  group: gen-digital
  domains: [ccleaner.com]

- id: pc-matic
  name: PC Matic
  category: software
  domains: [pcmatic.com]

- id: cyberghost
  name: CyberGhost
  category: software
  domains: [cyberghostvpn.com]

- id: private-internet-access
  name: Private Internet Access
  category: software
  everyday: [Private Internet Access]
  domains: [privateinternetaccess.com]

- id: ipvanish
  name: IPVanish
  category: software
  domains: [ipvanish.com]

- id: dashlane
  name: Dashlane
  category: software
  domains: [dashlane.com]

- id: keeper-security
  name: Keeper Security
  category: software
  domains: [keepersecurity.com, keepersecurity.eu]

- id: nordpass
  name: NordPass
  category: software
  group: nordvpn
  domains: [nordpass.com, nordaccount.com]

- id: pcloud
  name: pCloud
  category: software
  domains: [pcloud.com]

- id: idrive
  name: IDrive
  category: software
  everyday: [IDrive]
  domains: [idrive.com]

- id: carbonite
  name: Carbonite
  category: software
  everyday: [Carbonite]
  domains: [carbonite.com]

- id: anydesk
  name: AnyDesk
  category: software
  domains: [anydesk.com]

- id: autodesk
  name: Autodesk
  category: software
  domains: [autodesk.com]

- id: yousign
  name: Yousign
  category: software
  domains: [yousign.com, yousign.app]

- id: clicksign
  name: Clicksign
  category: software
  domains: [clicksign.com]

- id: d4sign
  name: D4Sign
  category: software
  domains: [d4sign.com.br]

- id: efax
  name: eFax
  category: software
  everyday: [eFax]
  domains: [efax.com, efax.co.jp]

- id: datev
  name: DATEV
  category: software
  domains: [datev.de]

- id: lexware
  name: Lexware
  category: software
  names: [lexoffice]
  domains: [lexware.de, lexoffice.de]

- id: totvs
  name: TOTVS
  category: software
  domains: [totvs.com, totvs.com.br]

- id: fastmail
  name: Fastmail
  category: software
  domains: [www.fastmail.com, app.fastmail.com]

- id: posteo
  name: Posteo
  category: software
  everyday: [Posteo]
  domains: [posteo.de]

- id: libero-mail
  name: Libero Mail
  category: software
  domains: [www.libero.it, login.libero.it, aiuto.libero.it]

- id: dreamhost
  name: DreamHost
  category: hosting
  domains: [dreamhost.com]

- id: one-com
  name: one.com
  category: hosting
  everyday: [one.com]
  domains: [one.com]

- id: gandi
  name: Gandi
  category: hosting
  everyday: [Gandi]
  domains: [gandi.net]

- id: porkbun
  name: Porkbun
  category: hosting
  domains: [porkbun.com]

- id: dynadot
  name: Dynadot
  category: hosting
  domains: [dynadot.com]

- id: name-com
  name: Name.com
  category: hosting
  everyday: [Name.com]
  domains: [name.com]

- id: 123-reg
  name: 123 Reg
  category: hosting
  everyday: [123 Reg]
  domains: [123-reg.co.uk]

- id: fasthosts
  name: Fasthosts
  category: hosting
  domains: [fasthosts.co.uk]

- id: all-inkl-com
  name: ALL-INKL.COM
  category: hosting
  domains: [all-inkl.com]

- id: netcup
  name: netcup
  category: hosting
  domains: [netcup.com, netcup.de, customercontrolpanel.de]

- id: united-domains
  name: united-domains
  category: hosting
  everyday: [united-domains]
  domains: [united-domains.de]

- id: domainfactory
  name: DomainFactory
  category: hosting
  domains: [df.eu]

- id: contabo
  name: Contabo
  category: hosting
  domains: [contabo.com]

- id: world4you
  name: World4You
  category: hosting
  domains: [world4you.com]

- id: combell
  name: Combell
  category: hosting
  domains: [combell.com]

- id: vimexx
  name: Vimexx
  category: hosting
  domains: [vimexx.nl]

- id: hostnet
  name: Hostnet
  category: hosting
  domains: [hostnet.nl]

- id: o2switch
  name: o2switch
  category: hosting
  domains: [o2switch.fr]

- id: arsys
  name: Arsys
  category: hosting
  everyday: [Arsys]
  domains: [arsys.es]

- id: dinahosting
  name: Dinahosting
  category: hosting
  domains: [dinahosting.com]

- id: loopia
  name: Loopia
  category: hosting
  domains: [loopia.se]

- id: domeneshop
  name: Domeneshop
  category: hosting
  domains: [domene.shop, domeneshop.no]

- id: simply-com
  name: Simply.com
  category: hosting
  everyday: [Simply.com]
  domains: [simply.com]

- id: kinghost
  name: KingHost
  category: hosting
  domains: [king.host, kinghost.com.br]

- id: uol-host
  name: UOL Host
  category: hosting
  domains: [uolhost.uol.com.br]

- id: vultr
  name: Vultr
  category: hosting
  domains: [vultr.com]
