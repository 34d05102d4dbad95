# Japanese social networks, software and other online services.
# The format is described in docs/brands.md.

- id: line
  name: LINE
  category: social
  group: ly
  site: https://www.line.me
  names: [LINEヤフー, LINE Corporation]
  services: [LINE Pay, LINEアカウント, LINEギフト, LINE STORE, LINEマンガ, LINE MUSIC]
  everyday: [LINE]
  domains: [line.me, lycorp.co.jp, linecorp.com, line.biz, lycbiz.com]

- id: mixi
  name: mixi
  category: social
  names: [ミクシィ]
  services: [モンスターストライク]
  domains: [mixi.jp, mixi.co.jp, mixi.com, monster-strike.com]

- id: ameba
  name: Ameba
  category: social
  group: cyberagent
  site: https://www.ameba.jp
  names: [アメブロ, サイバーエージェント]
  everyday: [Ameba]
  domains: [ameba.jp, cyberagent.co.jp]

- id: pixiv
  name: pixiv
  category: social
  site: https://www.pixiv.net
  names: [ピクシブ]
  services: [pixivFANBOX]
  domains: [pixiv.net, pixiv.co.jp, pixiv.help, www.fanbox.cc]

- id: fc2
  name: FC2
  category: social
  site: https://id.fc2.com
  services: [FC2ID]
  domains: [id.fc2.com, help.fc2.com]

- id: pcmax
  name: PCMAX
  category: social
  domains: [pcmax.jp]

- id: recruit
  name: リクルート
  name_en: Recruit
  category: other
  group: recruit
  site: https://www.recruit.co.jp
  services: [リクルートID, リクルートカード, ホットペッパー, ホットペッパービューティー, ホットペッパーグルメ,
    リクナビ, SUUMO, Airペイ, Airレジ, スタディサプリ]
  everyday: [リクルート, Recruit]
  domains: [recruit.co.jp, hotpepper.jp, rikunabi.com, suumo.jp, airregi.jp, recruit-card.jp, studysapuri.jp,
    r-agent.com]

- id: mynavi
  name: マイナビ
  name_en: Mynavi
  category: other
  site: https://www.mynavi.jp
  domains: [mynavi.jp, mynavi-agent.jp]

- id: benesse
  name: ベネッセ
  name_en: Benesse
  category: other
  site: https://www.benesse.co.jp
  services: [進研ゼミ, こどもちゃれんじ]
  domains: [benesse.co.jp, benesse.ne.jp, benesse.jp]

- id: crowdworks
  name: クラウドワークス
  name_en: CrowdWorks
  category: other
  domains: [crowdworks.jp, crowdworks.co.jp]

- id: coconala
  name: ココナラ
  name_en: coconala
  category: other
  domains: [coconala.com, coconala.co.jp]

- id: cybozu
  name: サイボウズ
  name_en: Cybozu
  category: software
  services: [kintone, Garoon]
  domains: [cybozu.co.jp, cybozu.com]

- id: freee
  name: freee
  category: software
  site: https://www.freee.co.jp
  services: [freee会計]
  everyday: [freee]
  domains: [freee.co.jp]

- id: yayoi
  name: 弥生
  name_en: Yayoi
  category: software
  site: https://www.yayoi-kk.co.jp
  services: [弥生会計, 弥生ID, やよいの青色申告]
  everyday: [弥生, Yayoi]
  domains: [yayoi-kk.co.jp]

- id: chatwork
  name: Chatwork
  category: software
  names: [チャットワーク]
  domains: [chatwork.com]

- id: cloudsign
  name: クラウドサイン
  name_en: CloudSign
  category: software
  site: https://www.cloudsign.jp
  domains: [cloudsign.jp]

- id: smarthr
  name: SmartHR
  category: software
  domains: [smarthr.jp, smarthr.co.jp]
