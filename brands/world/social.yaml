# Social networks and messengers outside Japan. The format is described in docs/brands.md.

- id: facebook
  name: Facebook
  category: social
  group: meta
  names: [フェイスブック, Meta Platforms]
  services: [Meta Business, Meta for Business, Meta Ads, Meta Verified, Meta Support]
  everyday: [Meta]
  domains: [facebook.com, facebookmail.com, fb.com, meta.com, messenger.com, metamail.com]

- id: instagram
  name: Instagram
  category: social
  group: meta
  names: [インスタグラム]
  domains: [instagram.com]

- id: whatsapp
  name: WhatsApp
  category: social
  group: meta
  names: [ワッツアップ]
  domains: [whatsapp.com]

- id: tiktok
  name: TikTok
  category: social
  names: [ティックトック]
  domains: [tiktok.com, tiktokv.com]

- id: x
  name: X (Twitter)
  category: social
  names: [Twitter, ツイッター, X Corp]
  domains: [x.com, twitter.com]

- id: linkedin
  name: LinkedIn
  category: social
  names: [リンクトイン]
  domains: [linkedin.com]

- id: telegram
  name: Telegram
  category: social
  names: [テレグラム, Telegram Messenger]
  everyday: [Telegram]
  domains: [telegram.org]
