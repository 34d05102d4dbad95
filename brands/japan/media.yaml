# Japanese broadcasters, publishers, portals and streaming services.
# The format is described in docs/brands.md.

- id: nhk
  name: NHK
  category: media
  site: https://www.nhk.or.jp
  names: [日本放送協会]
  services: [NHKプラス, NHK ONE, NHKオンデマンド, NHK受信料]
  domains: [nhk.or.jp, nhk.jp, nhk-cs.jp, nhk-ondemand.jp, web.nhk]

- id: yahoo-japan
  name: Yahoo! JAPAN
  category: media
  group: ly
  site: https://www.yahoo.co.jp
  names: [ヤフー, ヤフージャパン, LINEヤフー]
  services: [Yahoo! JAPAN ID, Yahoo!ショッピング, ヤフオク, Yahoo!オークション, Yahoo!メール, Yahoo!ウォレット,
    Yahoo!フリマ, PayPayフリマ, Yahoo!トラベル, Yahoo!かんたん決済, LYPプレミアム]
  everyday: [Yahoo]
  domains: [yahoo.co.jp, lycorp.co.jp, yahoo-net.jp, yimg.jp, yahoo.jp]

- id: dmm
  name: DMM
  category: media
  group: dmm
  site: https://www.dmm.com
  names: [DMM.com]
  services: [DMM GAMES, DMM TV, DMMブックス, DMM英会話, FANZA]
  everyday: [DMM]
  domains: [dmm.com, dmm.co.jp, dmm-corp.com]

- id: dlsite
  name: DLsite
  category: media
  site: https://www.dlsite.com
  names: [エイシス]
  domains: [dlsite.com, eisys.co.jp]

- id: u-next
  name: U-NEXT
  category: media
  site: https://video.unext.jp
  names: [ユーネクスト]
  domains: [unext.jp, unext.co.jp]

- id: abema
  name: ABEMA
  category: media
  group: cyberagent
  names: [AbemaTV]
  services: [ABEMAプレミアム]
  domains: [abema.tv]

- id: tver
  name: TVer
  category: media
  domains: [tver.jp]

- id: wowow
  name: WOWOW
  category: media
  site: https://www.wowow.co.jp
  services: [WOWOWオンデマンド]
  domains: [wowow.co.jp]

- id: skyperfectv
  name: スカパー!
  name_en: SKY PerfecTV!
  category: media
  site: https://www.skyperfectv.co.jp
  names: [スカパーJSAT]
  domains: [skyperfectv.co.jp]

- id: fod
  name: フジテレビオンデマンド
  name_en: Fuji TV On Demand
  category: media
  services: [FODプレミアム]
  domains: [fod.fujitv.co.jp, fujitv.co.jp]

- id: hikari-tv
  name: ひかりTV
  name_en: Hikari TV
  category: media
  group: ntt
  site: https://www.hikaritv.net
  domains: [hikaritv.net]

- id: niconico
  name: ニコニコ動画
  name_en: niconico
  category: media
  site: https://www.nicovideo.jp
  names: [ドワンゴ]
  services: [ニコニコ生放送, ニコニコアカウント]
  everyday: [ニコニコ]
  domains: [nicovideo.jp, dwango.co.jp, dwango.jp]

- id: nikkei
  name: 日本経済新聞
  name_en: Nikkei
  category: media
  site: https://www.nikkei.com
  names: [日本経済新聞社]
  services: [日経電子版, 日経ID]
  everyday: [Nikkei]
  domains: [nikkei.com, nikkei.co.jp]

- id: asahi-shimbun
  name: 朝日新聞
  name_en: Asahi Shimbun
  category: media
  site: https://www.asahi.com
  names: [朝日新聞社]
  services: [朝日新聞デジタル, 朝日ID]
  domains: [asahi.com]

- id: yomiuri
  name: 読売新聞
  name_en: Yomiuri Shimbun
  category: media
  site: https://www.yomiuri.co.jp
  names: [読売新聞社]
  services: [読売ID]
  domains: [yomiuri.co.jp]

- id: cmoa
  name: コミックシーモア
  name_en: Comic Cmoa
  category: media
  site: https://www.cmoa.jp
  domains: [cmoa.jp]

- id: piccoma
  name: ピッコマ
  name_en: Piccoma
  category: media
  domains: [piccoma.com]
