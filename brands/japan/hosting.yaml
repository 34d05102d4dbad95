# Japanese hosts, registrars and business mail services.
# The format is described in docs/brands.md.

- id: xserver
  name: エックスサーバー
  name_en: Xserver
  category: hosting
  site: https://www.xserver.ne.jp
  services: [Xserverアカウント, Xserverドメイン, シンレンタルサーバー]
  domains: [xserver.ne.jp, xserver.co.jp, xdomain.ne.jp, shin-server.jp]

- id: sakura-internet
  name: さくらインターネット
  name_en: SAKURA internet
  category: hosting
  site: https://www.sakura.ad.jp
  services: [さくらのレンタルサーバ, さくらのメールボックス, さくらのVPS, さくらのクラウド]
  domains: [sakura.ad.jp]

- id: onamae
  name: お名前.com
  name_en: Onamae.com
  category: hosting
  group: gmo
  site: https://www.onamae.com
  names: [お名前ドットコム]
  services: [お名前.com Navi]
  domains: [onamae.com, onamae-server.com, gmo.jp]

- id: gmo
  name: GMOインターネット
  name_en: GMO Internet
  category: hosting
  group: gmo
  site: https://internet.gmo
  names: [GMOインターネットグループ]
  services: [GMO ID, GMOポイント]
  everyday: [GMO]
  domains: [gmo.jp, internet.gmo, group.gmo]

- id: gmo-pepabo
  name: GMOペパボ
  name_en: GMO Pepabo
  category: hosting
  group: gmo
  site: https://pepabo.com
  services: [ロリポップ!レンタルサーバー, ムームードメイン, ヘテムル, カラーミーショップ]
  everyday: [ロリポップ, LOLIPOP, minne]
  domains: [pepabo.com, user.lolipop.jp, support.lolipop.jp, muumuu-domain.com, minne.com]
  senders: [lolipop.jp]

- id: conoha
  name: ConoHa
  category: hosting
  group: gmo
  site: https://www.conoha.jp
  services: [ConoHa WING]
  domains: [conoha.jp]

- id: value-domain
  name: バリュードメイン
  name_en: Value Domain
  category: hosting
  group: gmo
  site: https://www.value-domain.com
  names: [GMOデジロック]
  everyday: [Value Domain]
  domains: [value-domain.com]

- id: kagoya
  name: カゴヤ・ジャパン
  name_en: KAGOYA
  category: hosting
  site: https://www.kagoya.jp
  names: [カゴヤ]
  domains: [kagoya.jp, kagoya.com]

- id: alpha-mail
  name: アルファメール
  name_en: Alpha Mail
  category: hosting
  site: https://www.otsuka-shokai.co.jp
  names: [大塚商会]
  services: [たのめーる]
  everyday: [Alpha Mail]
  domains: [alpha-mail.jp, otsuka-shokai.co.jp, alpha-prm.jp, tanomail.com]

- id: cpi
  name: KDDIウェブコミュニケーションズ
  name_en: KDDI Web Communications
  category: hosting
  group: kddi
  site: https://www.cpi.ad.jp
  services: [CPIレンタルサーバー]
  domains: [cpi.ad.jp, kddi-webcommunications.co.jp]

- id: webarena
  name: WebARENA
  category: hosting
  group: ntt
  site: https://web.arena.ne.jp
  names: [NTTPCコミュニケーションズ]
  domains: [web.arena.ne.jp, nttpc.co.jp]

- id: jprs
  name: JPRS
  name_en: Japan Registry Services
  category: hosting
  site: https://jprs.jp
  names: [日本レジストリサービス]
  domains: [jprs.jp, jprs.co.jp]

- id: active-mail
  name: Active! mail
  category: hosting
  site: https://www.qualitia.com
  names: [クオリティア, QUALITIA]
  everyday: [Active! mail]
  domains: [qualitia.com, qualitia.co.jp]
