# Social networks and messengers outside Japan. The format is described in docs/brands.md.

- id: facebook
  name: Facebook
  category: social
  group: meta
  site: https://www.facebook.com/
  site_ja: https://ja-jp.facebook.com/
  names: [フェイスブック, Meta Platforms]
  services: [Meta Business, Meta for Business, Meta Ads, Meta Verified, Meta Support]
  everyday: [Meta]
  domains: [facebook.com, facebookmail.com, fb.com, meta.com, messenger.com, metamail.com, oculus.com]

- id: instagram
  name: Instagram
  category: social
  group: meta
  site: https://www.instagram.com/
  names: [インスタグラム]
  domains: [instagram.com, threads.com, threads.net]

- id: whatsapp
  name: WhatsApp
  category: social
  group: meta
  site: https://www.whatsapp.com/
  names: [ワッツアップ]
  domains: [whatsapp.com]

- id: tiktok
  name: TikTok
  category: social
  site: https://www.tiktok.com/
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
  site: https://www.linkedin.com/
  site_ja: https://jp.linkedin.com/
  names: [リンクトイン]
  domains: [linkedin.com]

- id: telegram
  name: Telegram
  category: social
  names: [テレグラム, Telegram Messenger]
  everyday: [Telegram]
  domains: [telegram.org]

- id: snapchat
  name: Snapchat
  category: social
  domains: [snapchat.com, snap.com]

- id: discord
  name: Discord
  category: social
  everyday: [Discord]
  domains: [discord.com, discordapp.com]

- id: pinterest
  name: Pinterest
  category: social
  domains: [pinterest.com, pinterest.jp, pinterest.co.uk, pinterest.de, pinterest.fr]

- id: reddit
  name: Reddit
  category: social
  domains: [reddit.com, redditmail.com, redditinc.com]

- id: tinder
  name: Tinder
  category: social
  everyday: [Tinder]
  domains: [tinder.com, gotinder.com]

- id: wechat
  name: WeChat
  category: social
  names: [微信]
  domains: [wechat.com, weixin.qq.com]

- id: xing
  name: XING
  category: social
  everyday: [XING]
  domains: [xing.com]

- id: nextdoor
  name: Nextdoor
  category: social
  domains: [nextdoor.com]

- id: bluesky
  name: Bluesky Social
  category: social
  everyday: [Bluesky]
  domains: [bsky.app]

- id: match-com
  name: Match.com
  category: social
  domains: [match.com]

- id: bumble
  name: Bumble
  category: social
  everyday: [Bumble]
  domains: [bumble.com]

- id: eharmony
  name: eHarmony
  category: social
  domains: [eharmony.com]

- id: parship
  name: Parship
  category: social
  domains: [parship.de, parship.at, parship.ch]

- id: viber
  name: Viber
  category: social
  everyday: [Viber]
  domains: [viber.com]

- id: kakaotalk
  name: KakaoTalk
  category: social
  names: [カカオトーク]
  domains: [www.kakaocorp.com, accounts.kakao.com]
