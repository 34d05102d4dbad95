# Japanese shops, malls and marketplaces.
# The format is described in docs/brands.md.

- id: mercari
  name: メルカリ
  name_en: Mercari
  category: shop
  group: mercari
  site: https://jp.mercari.com
  services: [メルペイ, merpay, メルカード, メルコイン, メルカリShops]
  domains: [mercari.com, mercari.jp, merpay.com, mercari-shops.com, mercoin.com, merc.li]

- id: rakuten
  name: 楽天
  name_en: Rakuten
  category: shop
  group: rakuten
  site: https://www.rakuten.co.jp
  names: [楽天市場, 楽天グループ, Rakuten Ichiba, らくてん]
  services: [楽天会員, 楽天ID, 楽天ポイント, 楽天ブックス, 楽天Kobo, 楽天PointClub, 楽天ウェブ検索, 楽天チケット,
    楽天TV, 楽天ポイントカード, 楽天ビューティ, 楽天GORA]
  domains: [rakuten.co.jp, rakuten.com, rakuten.ne.jp, rakuten.net, r10.to, r10s.jp]

- id: aeon
  name: イオン
  name_en: AEON
  category: shop
  group: aeon
  site: https://www.aeon.com
  names: [イオングループ, イオンリテール, イオンモール]
  services: [iAEON, アイイオン, WAON, WAON POINT, イオンネットスーパー, イオンスタイルオンライン]
  everyday: [イオン, AEON]
  domains: [aeon.com, aeon.info, aeonretail.jp, waon.net, waon.com, aeonsquare.net, aeonmobile.jp, smartwaon.com,
    waonpoint.jp, aeonmall.com, aeon.jp]

- id: yodobashi
  name: ヨドバシカメラ
  name_en: Yodobashi Camera
  category: shop
  site: https://www.yodobashi.com
  names: [ヨドバシ, Yodobashi]
  services: [ヨドバシ・ドット・コム, ヨドバシ.com, ゴールドポイントカード]
  domains: [yodobashi.com, yodobashi.co.jp, goldpoint.co.jp]

- id: biccamera
  name: ビックカメラ
  name_en: Bic Camera
  category: shop
  group: bic
  site: https://www.biccamera.com
  services: [ビックカメラ.com]
  domains: [biccamera.com, biccamera.co.jp]

- id: familymart
  name: ファミリーマート
  name_en: FamilyMart
  category: shop
  site: https://www.family.co.jp
  names: [ファミマ]
  services: [ファミペイ, FamiPay]
  domains: [family.co.jp, famidigi.jp]

- id: mitsukoshi-isetan
  name: 三越伊勢丹
  name_en: Isetan Mitsukoshi
  category: shop
  group: mitsukoshi-isetan
  site: https://www.mistore.jp
  services: [三越伊勢丹オンラインストア]
  everyday: [三越, 伊勢丹, ISETAN, MITSUKOSHI]
  domains: [mistore.jp, imhds.co.jp]

- id: rakuma
  name: ラクマ
  name_en: Rakuten Rakuma
  category: shop
  group: rakuten
  names: [楽天ラクマ]
  domains: [fril.jp, rakuten.co.jp]

- id: zozotown
  name: ZOZOTOWN
  category: shop
  group: ly
  names: [ゾゾタウン, ZOZO]
  domains: [zozo.jp, zozo.com]

- id: uniqlo
  name: ユニクロ
  name_en: UNIQLO
  category: shop
  group: fast-retailing
  site: https://www.uniqlo.com
  names: [ファーストリテイリング]
  domains: [uniqlo.com, fastretailing.com]

- id: gu
  name: ジーユー
  name_en: GU
  category: shop
  group: fast-retailing
  site: https://www.gu-global.com
  everyday: [GU]
  domains: [gu-global.com]

- id: nitori
  name: ニトリ
  name_en: Nitori
  category: shop
  site: https://www.nitori-net.jp
  services: [ニトリネット]
  domains: [nitori-net.jp, nitori.co.jp]

- id: muji
  name: 無印良品
  name_en: MUJI
  category: shop
  site: https://www.muji.com
  names: [良品計画]
  domains: [muji.com, muji.net, ryohin-keikaku.jp]

- id: yamada-denki
  name: ヤマダデンキ
  name_en: Yamada Denki
  category: shop
  site: https://www.yamada-denkiweb.com
  names: [ヤマダ電機]
  services: [ヤマダウェブコム]
  domains: [yamada-denkiweb.com, yamada-denki.jp, ymall.jp]

- id: edion
  name: エディオン
  name_en: EDION
  category: shop
  site: https://www.edion.com
  domains: [edion.com, edion.co.jp, edion.jp]

- id: ks-denki
  name: ケーズデンキ
  name_en: K's Denki
  category: shop
  site: https://www.ksdenki.com
  domains: [ksdenki.com, ksdenki.co.jp]

- id: joshin
  name: 上新電機
  name_en: Joshin
  category: shop
  names: [ジョーシン]
  services: [Joshin web]
  everyday: [Joshin]
  domains: [joshinweb.jp, joshin.co.jp]

- id: nojima
  name: ノジマ
  name_en: Nojima
  category: shop
  site: https://www.nojima.co.jp
  services: [ノジマオンライン]
  everyday: [ノジマ, Nojima]
  domains: [nojima.co.jp]

- id: kojima
  name: コジマ
  name_en: Kojima
  category: shop
  group: bic
  site: https://www.kojima.net
  services: [コジマネット]
  everyday: [コジマ, Kojima]
  domains: [kojima.net]

- id: sofmap
  name: ソフマップ
  name_en: Sofmap
  category: shop
  group: bic
  site: https://www.sofmap.com
  domains: [sofmap.com]

- id: dospara
  name: ドスパラ
  name_en: Dospara
  category: shop
  site: https://www.dospara.co.jp
  domains: [dospara.co.jp]

- id: japanet
  name: ジャパネットたかた
  name_en: Japanet Takata
  category: shop
  site: https://www.japanet.co.jp
  names: [ジャパネット]
  domains: [japanet.co.jp]

- id: seven-eleven-japan
  name: セブン-イレブン
  name_en: Seven-Eleven Japan
  category: shop
  group: seven-i
  site: https://www.sej.co.jp
  names: [セブン-イレブン・ジャパン, セブン&アイ]
  services: [7iD, セブンネットショッピング, セブンマイルプログラム]
  domains: [sej.co.jp, 7andi.com, omni7.jp]

- id: ito-yokado
  name: イトーヨーカドー
  name_en: Ito-Yokado
  category: shop
  group: seven-i
  site: https://www.itoyokado.co.jp
  names: [イトーヨーカ堂]
  domains: [itoyokado.co.jp]

- id: lawson
  name: ローソン
  name_en: Lawson
  category: shop
  group: lawson
  site: https://www.lawson.co.jp
  services: [ローソンID, HMV&BOOKS online]
  everyday: [ローソン, Lawson]
  domains: [lawson.co.jp, lawson.jp, hmv.co.jp]

- id: don-quijote
  name: ドン・キホーテ
  name_en: Don Quijote
  category: shop
  group: ppih
  site: https://www.donki.com
  services: [majica]
  everyday: [ドン・キホーテ, Don Quijote]
  domains: [donki.com, majica-net.com, ppih.co.jp]

- id: takashimaya
  name: 高島屋
  name_en: Takashimaya
  category: shop
  group: takashimaya
  site: https://www.takashimaya.co.jp
  names: [髙島屋, タカシマヤ]
  domains: [takashimaya.co.jp]

- id: daimaru-matsuzakaya
  name: 大丸松坂屋
  name_en: Daimaru Matsuzakaya
  category: shop
  group: j-front
  site: https://www.daimaru-matsuzakaya.jp
  names: [大丸松坂屋百貨店]
  everyday: [大丸, 松坂屋]
  domains: [daimaru-matsuzakaya.jp, daimaru.co.jp, matsuzakaya.co.jp, dmdepart.jp]

- id: parco
  name: パルコ
  name_en: PARCO
  category: shop
  group: j-front
  services: [PARCOカード, ONLINE PARCO]
  everyday: [パルコ, PARCO]
  domains: [parco.jp, parco.co.jp]

- id: marui
  name: マルイ
  name_en: Marui
  category: shop
  group: marui
  site: https://www.0101.co.jp
  names: [丸井グループ]
  services: [マルイウェブチャネル]
  everyday: [マルイ, Marui]
  domains: [0101.co.jp]

- id: hankyu-hanshin-dept
  name: 阪急百貨店
  name_en: Hankyu Hanshin Department Stores
  category: shop
  site: https://www.hankyu-dept.co.jp
  names: [阪神百貨店, 阪急阪神百貨店]
  domains: [hankyu-dept.co.jp, hanshin-dept.jp, hh-online.jp]

- id: sogo-seibu
  name: そごう・西武
  name_en: Sogo & Seibu
  category: shop
  site: https://www.sogo-seibu.jp
  names: [西武百貨店]
  domains: [sogo-seibu.jp]

- id: second-street
  name: セカンドストリート
  name_en: 2nd STREET
  category: shop
  group: geo
  site: https://www.2ndstreet.jp
  services: [2nd STREET ONLINE, 2nd STREETオンラインストア]
  everyday: [2nd STREET]
  domains: [2ndstreet.jp]

- id: geo
  name: ゲオ
  name_en: GEO Holdings
  category: shop
  group: geo
  services: [ゲオオンラインストア, ゲオ宅配レンタル]
  everyday: [ゲオ]
  domains: [geo-online.co.jp, geonet.co.jp]

- id: bookoff
  name: ブックオフ
  name_en: BOOKOFF
  category: shop
  site: https://www.bookoff.co.jp
  domains: [bookoff.co.jp, bookoffonline.co.jp]

- id: tsutaya
  name: TSUTAYA
  category: shop
  names: [蔦屋書店, カルチュア・コンビニエンス・クラブ]
  services: [TSUTAYA DISCAS]
  domains: [tsutaya.tsite.jp, tsite.jp, discas.net, ccc.co.jp]

- id: suruga-ya
  name: 駿河屋
  name_en: Suruga-ya
  category: shop
  site: https://www.suruga-ya.jp
  everyday: [駿河屋]
  domains: [suruga-ya.jp]

- id: askul
  name: アスクル
  name_en: ASKUL
  category: shop
  group: ly
  site: https://www.askul.co.jp
  services: [LOHACO, ロハコ]
  domains: [askul.co.jp, lohaco.yahoo.co.jp, lohaco.jp]

- id: monotaro
  name: モノタロウ
  name_en: MonotaRO
  category: shop
  site: https://www.monotaro.com
  domains: [monotaro.com]

- id: qoo10
  name: Qoo10
  category: shop
  site: https://www.qoo10.jp
  names: [キューテン]
  domains: [qoo10.jp]

- id: buyma
  name: BUYMA
  category: shop
  site: https://www.buyma.com
  names: [バイマ]
  domains: [buyma.com]

- id: belle-maison
  name: ベルメゾン
  name_en: Belle Maison
  category: shop
  site: https://www.bellemaison.jp
  names: [千趣会]
  domains: [bellemaison.jp, senshukai.co.jp]

- id: nissen
  name: ニッセン
  name_en: Nissen
  category: shop
  site: https://www.nissen.co.jp
  everyday: [Nissen]
  domains: [nissen.co.jp]

- id: dinos
  name: ディノス
  name_en: Dinos
  category: shop
  site: https://www.dinos.co.jp
  everyday: [Dinos]
  domains: [dinos.co.jp]

- id: belluna
  name: ベルーナ
  name_en: Belluna
  category: shop
  domains: [belluna.jp, belluna.co.jp]

- id: matsukiyo
  name: マツモトキヨシ
  name_en: Matsumoto Kiyoshi
  category: shop
  site: https://www.matsukiyococokara-online.com
  names: [マツキヨ, マツキヨココカラ, ココカラファイン]
  domains: [matsukiyococokara-online.com, matsukiyo.co.jp, matsukiyococokara.com]

- id: cainz
  name: カインズ
  name_en: CAINZ
  category: shop
  site: https://www.cainz.com
  domains: [cainz.com, cainz.co.jp]

- id: shimamura
  name: しまむら
  name_en: Shimamura
  category: shop
  site: https://www.shimamura.gr.jp
  names: [ファッションセンターしまむら]
  everyday: [しまむら, Shimamura]
  domains: [shimamura.gr.jp, shop-shimamura.com]

- id: abc-mart
  name: ABCマート
  name_en: ABC-MART
  category: shop
  site: https://www.abc-mart.net
  domains: [abc-mart.net, abc-mart.co.jp]

- id: wpc
  name: Wpc. ONLINE STORE
  category: shop
  site: https://www.wpc-store.com
  names: [ワールドパーティー]
  everyday: [Wpc.]
  domains: [wpc-store.com]

- id: kakaku
  name: 価格.com
  name_en: Kakaku.com
  category: shop
  group: kakaku
  names: [カカクコム, 価格コム]
  domains: [kakaku.com]

- id: satofull
  name: さとふる
  name_en: Satofull
  category: shop
  site: https://www.satofull.jp
  domains: [satofull.jp]

- id: furusato-choice
  name: ふるさとチョイス
  name_en: Furusato Choice
  category: shop
  site: https://www.furusato-tax.jp
  domains: [furusato-tax.jp]

- id: furunavi
  name: ふるなび
  name_en: Furunavi
  category: shop
  domains: [furunavi.jp]

- id: oisix
  name: オイシックス
  name_en: Oisix
  category: shop
  site: https://www.oisix.com
  domains: [oisix.com, oisixradaichi.co.jp]

- id: jmty
  name: ジモティー
  name_en: Jimoty
  category: shop
  domains: [jmty.jp]

- id: snkrdunk
  name: スニーカーダンク
  name_en: SNKRDUNK
  category: shop
  names: [スニダン]
  domains: [snkrdunk.com]

- id: animate
  name: アニメイト
  name_en: Animate
  category: shop
  site: https://www.animate-onlineshop.jp
  everyday: [Animate]
  domains: [animate-onlineshop.jp, animate.co.jp]

- id: kinokuniya
  name: 紀伊國屋書店
  name_en: Kinokuniya
  category: shop
  site: https://www.kinokuniya.co.jp
  domains: [kinokuniya.co.jp, kinokuniya.com]

- id: sbi-art-auction
  name: SBIアートオークション
  name_en: SBI Art Auction
  category: shop
  group: sbi
  site: https://www.sbiartauction.co.jp
  domains: [sbiartauction.co.jp]
