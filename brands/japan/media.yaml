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
  domains: [yahoo.co.jp, lycorp.co.jp, yahoo-net.jp]
