# Software, cloud, security and hosting outside Japan. The format is described in docs/brands.md.

- id: apple
  name: Apple
  category: software
  names: [Apple Japan, Apple Inc, Apple Support, Appleサポート]
  services: [Apple ID, Apple Account, Appleアカウント, アップルID, iCloud, アイクラウド, iTunes, iTunes Connect, Apple Store,
    Apple Pay, Apple Music, Apple TV, AppleCare, Apple Card]
  everyday: [Apple, アップル, App Store]
  domains: [apple.com, apple.co, apple.news, icloud.com, itunes.com]

- id: microsoft
  name: Microsoft
  category: software
  group: microsoft
  names: [マイクロソフト, 日本マイクロソフト]
  services: [Microsoft 365, Office 365, Microsoft Teams, Microsoft Outlook, Outlook Web App, Outlook.com, OneDrive,
    SharePoint, Microsoft Azure, Windows Defender, Microsoft Defender]
  everyday: [Outlook, Hotmail, Skype]
  domains: [microsoft.com, microsoftonline.com, microsoft365.com, office.com, office365.com, account.live.com,
    login.live.com, outlook.live.com, signup.live.com, aka.ms, msft.it, azure.com, skype.com, bing.com, msn.com,
    windows.com, cloud.microsoft, microsoftstore.com]

- id: google
  name: Google
  category: software
  group: google
  names: [グーグル]
  services: [Googleアカウント, Google Drive, Google Play, Google Pay, Google Cloud, Google Workspace, Google One,
    Google Ads, Google Photos, Google AdSense]
  everyday: [Gmail]
  domains: [google.com, google.co.jp, google.co.uk, google.de, google.fr, google.it, google.es, google.nl, google.be,
    google.at, google.ch, google.pt, google.pl, google.se, google.dk, google.no, google.fi, google.ie, google.ca,
    google.com.au, google.com.br, google.com.mx, google.co.in, c.gle, goo.gle, g.co, android.com, blog.google,
    about.google, safety.google]

- id: aws
  name: Amazon Web Services
  category: hosting
  group: amazon
  names: [アマゾン ウェブ サービス]
  everyday: [AWS]
  domains: [aws.amazon.com, aws.com, awscloud.com, repost.aws, signin.aws]

- id: adobe
  name: Adobe
  category: software
  names: [アドビ]
  services: [Adobe Acrobat, Adobe Sign, Adobe Creative Cloud, Adobe ID]
  domains: [adobe.com, adobe.ly, adobesign.com, echosign.com, acrobat.com]
  senders: [adobesystems.com]

- id: dropbox
  name: Dropbox
  category: software
  names: [ドロップボックス]
  services: [HelloSign]
  domains: [dropbox.com, dropboxmail.com, hellosign.com]

- id: docusign
  name: DocuSign
  category: software
  names: [ドキュサイン]
  domains: [docusign.com, docusign.net, docusign.jp]

- id: norton
  name: Norton
  category: software
  group: gen-digital
  names: [NortonLifeLock]
  services: [Norton 360, ノートン360, Norton Antivirus, Norton Security, LifeLock]
  everyday: [Norton, ノートン]
  domains: [norton.com, nortonlifelock.com, lifelock.com, gendigital.com]

- id: mcafee
  name: McAfee
  category: software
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
  names: [ショッピファイ]
  domains: [shopify.com, shop.app]
