# Crypto exchanges, wallets, chains and claim agents outside Japan. The format is described in docs/brands.md.

- id: binance
  name: Binance
  category: crypto
  site: https://www.binance.com/
  site_ja: https://www.binance.com/ja
  names: [バイナンス, Binance Japan]
  services: [BNB Chain]
  everyday: [BNB]
  domains: [binance.com, binance.us, bnbchain.org]

- id: coinbase
  name: Coinbase
  category: crypto
  site: https://www.coinbase.com/
  names: [コインベース]
  services: [Coinbase Wallet]
  domains: [coinbase.com]

- id: kraken
  name: Kraken
  category: crypto
  site: https://www.kraken.com/
  names: [Kraken Exchange, Kraken Support, Payward]
  everyday: [Kraken]
  domains: [kraken.com]

- id: crypto-com
  name: Crypto.com
  category: crypto
  domains: [crypto.com]

- id: gemini-trust
  name: Gemini Trust
  category: crypto
  names: [Gemini Exchange]
  domains: [gemini.com]

- id: bitget
  name: Bitget
  category: crypto
  domains: [bitget.com]

- id: bybit
  name: Bybit
  category: crypto
  names: [バイビット]
  domains: [bybit.com, bybit.eu]

- id: okx
  name: OKX
  category: crypto
  names: [OKEx]
  domains: [okx.com]

- id: kucoin
  name: KuCoin
  category: crypto
  domains: [kucoin.com]

- id: htx
  name: HTX
  category: crypto
  names: [Huobi]
  everyday: [HTX]
  domains: [htx.com, huobi.com]

- id: gate-io
  name: Gate.io
  category: crypto
  domains: [gate.io, gate.com]

- id: mexc
  name: MEXC
  category: crypto
  domains: [mexc.com]

- id: bingx
  name: BingX
  category: crypto
  domains: [bingx.com]

- id: bitmex
  name: BitMEX
  category: crypto
  domains: [bitmex.com]

- id: bitfinex
  name: Bitfinex
  category: crypto
  domains: [bitfinex.com]

- id: bitstamp
  name: Bitstamp
  category: crypto
  domains: [bitstamp.net]

- id: bittrex
  name: Bittrex
  category: crypto
  domains: [bittrex.com]

- id: poloniex
  name: Poloniex
  category: crypto
  domains: [poloniex.com]

- id: bitpanda
  name: Bitpanda
  category: crypto
  domains: [bitpanda.com]

- id: bitvavo
  name: Bitvavo
  category: crypto
  domains: [bitvavo.com]

- id: bitso
  name: Bitso
  category: crypto
  domains: [bitso.com]

- id: bitmart
  name: BitMart
  category: crypto
  domains: [bitmart.com]

- id: luno
  name: Luno
  category: crypto
  everyday: [Luno]
  domains: [luno.com]

- id: coinspot
  name: CoinSpot
  category: crypto
  domains: [coinspot.com.au]

- id: mercado-bitcoin
  name: Mercado Bitcoin
  category: crypto
  domains: [mercadobitcoin.com.br]

- id: uphold
  name: Uphold
  category: crypto
  names: [Uphold Wallet]
  everyday: [Uphold]
  domains: [uphold.com]

- id: nexo
  name: Nexo
  category: crypto
  everyday: [Nexo]
  domains: [nexo.com, nexo.io]

- id: bakkt
  name: Bakkt
  category: crypto
  domains: [bakkt.com]

- id: bisq
  name: Bisq
  category: crypto
  domains: [bisq.network]

- id: paxful
  name: Paxful
  category: crypto
  domains: [paxful.com]

- id: moonpay
  name: MoonPay
  category: crypto
  domains: [moonpay.com]

- id: bitpay
  name: BitPay
  category: crypto
  domains: [bitpay.com]

- id: blockchain-com
  name: Blockchain.com
  category: crypto
  site: https://www.blockchain.com/
  domains: [blockchain.com, blockchain.info]

- id: metamask
  name: MetaMask
  category: crypto
  names: [メタマスク]
  domains: [metamask.io, consensys.io]

- id: trust-wallet
  name: Trust Wallet
  category: crypto
  everyday: [TWT]
  domains: [trustwallet.com]

- id: ledger
  name: Ledger
  category: crypto
  site: https://www.ledger.com/
  names: [Ledger Live, Ledger Nano, Ledger Wallet, Ledger Support, Ledger SAS, Ledger Recover, Ledger Security]
  everyday: [Ledger]
  domains: [ledger.com, ledger.fr]

- id: trezor
  name: Trezor
  category: crypto
  names: [Trezor Suite, SatoshiLabs]
  domains: [trezor.io, satoshilabs.com]

- id: exodus
  name: Exodus
  category: crypto
  names: [Exodus Wallet, Exodus Movement]
  everyday: [Exodus]
  domains: [exodus.com, exodus.io]

- id: electrum
  name: Electrum
  category: crypto
  names: [Electrum Wallet]
  everyday: [Electrum]
  domains: [electrum.org]

- id: phantom
  name: Phantom
  category: crypto
  names: [Phantom Wallet]
  everyday: [Phantom]
  domains: [phantom.com, phantom.app]

- id: atomic-wallet
  name: Atomic Wallet
  category: crypto
  domains: [atomicwallet.io]

- id: myetherwallet
  name: MyEtherWallet
  category: crypto
  domains: [myetherwallet.com]

- id: walletconnect
  name: WalletConnect
  category: crypto
  domains: [walletconnect.com]

- id: safepal
  name: SafePal
  category: crypto
  domains: [safepal.com]

- id: tangem
  name: Tangem
  category: crypto
  domains: [tangem.com]

- id: solflare
  name: Solflare
  category: crypto
  domains: [solflare.com]

- id: keplr
  name: Keplr
  category: crypto
  domains: [keplr.app]

- id: rabby-wallet
  name: Rabby Wallet
  category: crypto
  domains: [rabby.io]

- id: tonkeeper
  name: Tonkeeper
  category: crypto
  domains: [tonkeeper.com]

- id: xaman-wallet
  name: Xaman Wallet
  category: crypto
  names: [Xumm]
  domains: [xaman.app, xumm.app]

- id: imtoken
  name: imToken
  category: crypto
  domains: [token.im]

- id: ripple
  name: Ripple
  category: crypto
  names: [Ripple Labs, XRP Ledger]
  everyday: [Ripple, XRP]
  domains: [ripple.com, xrpl.org]

- id: stellar
  name: Stellar
  category: crypto
  names: [Stellar Development Foundation, Stellar Foundation, Stellar Lumens, Stellar Network]
  everyday: [Stellar, XLM]
  domains: [stellar.org]

- id: ethereum
  name: Ethereum Foundation
  category: crypto
  everyday: [Ethereum]
  domains: [ethereum.org]

- id: solana
  name: Solana
  category: crypto
  names: [Solana Foundation, Solana Labs]
  everyday: [Solana]
  domains: [solana.com, solana.org]

- id: cardano
  name: Cardano
  category: crypto
  names: [Cardano Foundation]
  everyday: [Cardano]
  domains: [cardano.org, cardanofoundation.org]

- id: polygon
  name: Polygon
  category: crypto
  names: [Polygon Labs]
  everyday: [Polygon, MATIC]
  domains: [polygon.technology]

- id: polkadot
  name: Polkadot
  category: crypto
  everyday: [Polkadot]
  domains: [polkadot.com, polkadot.network]

- id: ava-labs
  name: Ava Labs
  category: crypto
  names: [Avalanche Foundation]
  everyday: [AVAX]
  domains: [avax.network, avalabs.org]

- id: tron
  name: TRON DAO
  category: crypto
  everyday: [TRON, TRX]
  domains: [tron.network, trondao.org]

- id: ton-foundation
  name: TON Foundation
  category: crypto
  names: [Toncoin]
  domains: [ton.org]

- id: arbitrum
  name: Arbitrum
  category: crypto
  domains: [arbitrum.io, arbitrum.foundation]

- id: optimism
  name: Optimism Foundation
  category: crypto
  names: [Optimism Collective]
  everyday: [Optimism]
  domains: [optimism.io]

- id: zksync
  name: zkSync
  category: crypto
  domains: [zksync.io]

- id: starknet
  name: Starknet
  category: crypto
  domains: [starknet.io]
  senders: [starknet.org]

- id: scroll
  name: Scroll
  category: crypto
  names: [Scroll Foundation, Scroll Network]
  everyday: [Scroll]
  domains: [scroll.io]

- id: manta-network
  name: Manta Network
  category: crypto
  names: [Manta Pacific]
  domains: [manta.network]

- id: pyth-network
  name: Pyth Network
  category: crypto
  everyday: [Pyth]
  domains: [pyth.network]

- id: layerzero
  name: LayerZero
  category: crypto
  domains: [layerzero.network, layerzero.foundation]

- id: chainlink
  name: Chainlink
  category: crypto
  everyday: [Chainlink]
  domains: [chain.link]

- id: celestia
  name: Celestia
  category: crypto
  everyday: [Celestia]
  domains: [celestia.org]

- id: sui-foundation
  name: Sui Foundation
  category: crypto
  names: [Sui Network]
  domains: [sui.io]

- id: aptos-labs
  name: Aptos Labs
  category: crypto
  names: [Aptos Foundation]
  domains: [aptoslabs.com, aptosfoundation.org]

- id: near-protocol
  name: NEAR Protocol
  category: crypto
  domains: [near.org]

- id: algorand
  name: Algorand
  category: crypto
  domains: [algorand.co, algorand.com]

- id: flare-network
  name: Flare Network
  category: crypto
  domains: [flare.network]

- id: berachain
  name: Berachain
  category: crypto
  domains: [berachain.com]

- id: monad-foundation
  name: Monad Foundation
  category: crypto
  domains: [monad.xyz]

- id: pi-network
  name: Pi Network
  category: crypto
  domains: [minepi.com]

- id: worldcoin
  name: Worldcoin
  category: crypto
  domains: [world.org, worldcoin.org]

- id: tether
  name: Tether
  category: crypto
  names: [Tether Limited, Tether Gold]
  everyday: [Tether, USDT]
  domains: [tether.to, tether.io]

- id: circle
  name: Circle Internet Financial
  category: crypto
  names: [Circle USDC]
  everyday: [USDC]
  domains: [circle.com]

- id: uniswap
  name: Uniswap
  category: crypto
  domains: [uniswap.org]

- id: pancakeswap
  name: PancakeSwap
  category: crypto
  domains: [pancakeswap.finance]

- id: sushiswap
  name: SushiSwap
  category: crypto
  domains: [sushi.com]

- id: 1inch
  name: 1inch
  category: crypto
  names: [1inch Network]
  everyday: [1inch]
  domains: [1inch.io, 1inch.com]

- id: aave
  name: Aave
  category: crypto
  domains: [aave.com]

- id: lido
  name: Lido
  category: crypto
  names: [Lido Finance, Lido DAO]
  everyday: [Lido]
  domains: [lido.fi]

- id: curve-finance
  name: Curve Finance
  category: crypto
  domains: [curve.finance]

- id: compound-finance
  name: Compound Finance
  category: crypto
  domains: [compound.finance]

- id: makerdao
  name: MakerDAO
  category: crypto
  domains: [sky.money]

- id: dydx
  name: dYdX
  category: crypto
  domains: [dydx.exchange, dydx.trade, dydx.xyz]

- id: eigenlayer
  name: EigenLayer
  category: crypto
  domains: [eigenfoundation.org]

- id: ethena
  name: Ethena
  category: crypto
  domains: [ethena.fi]

- id: ether-fi
  name: ether.fi
  category: crypto
  domains: [ether.fi]

- id: ondo-finance
  name: Ondo Finance
  category: crypto
  everyday: [Ondo]
  domains: [ondo.finance]

- id: pendle-finance
  name: Pendle Finance
  category: crypto
  everyday: [Pendle]
  domains: [pendle.finance]

- id: hyperliquid
  name: Hyperliquid
  category: crypto
  domains: [hyperliquid.xyz, hyperfoundation.org]

- id: jupiter-exchange
  name: Jupiter Exchange
  category: crypto
  domains: [jup.ag]

- id: raydium
  name: Raydium
  category: crypto
  domains: [raydium.io]

- id: aster
  name: Aster
  category: crypto
  names: [Aster DEX]
  everyday: [Aster]
  domains: [asterdex.com]

- id: polymarket
  name: Polymarket
  category: crypto
  domains: [polymarket.com]

- id: world-liberty-financial
  name: World Liberty Financial
  category: crypto
  everyday: [WLFI]
  domains: [worldlibertyfinancial.com]

- id: opensea
  name: OpenSea
  category: crypto
  everyday: [OpenSea]
  domains: [opensea.io]

- id: rarible
  name: Rarible
  category: crypto
  domains: [rarible.com]

- id: magic-eden
  name: Magic Eden
  category: crypto
  domains: [magiceden.io, magiceden.us]

- id: blur-io
  name: Blur.io
  category: crypto
  everyday: [Blur.io]
  domains: [blur.io]

- id: yuga-labs
  name: Yuga Labs
  category: crypto
  names: [Bored Ape Yacht Club]
  domains: [yuga.com, boredapeyachtclub.com]

- id: pudgy-penguins
  name: Pudgy Penguins
  category: crypto
  domains: [pudgypenguins.com]

- id: illuvium
  name: Illuvium
  category: crypto
  domains: [illuvium.io]

- id: axie-infinity
  name: Axie Infinity
  category: crypto
  names: [Ronin Wallet]
  domains: [axieinfinity.com, skymavis.com, roninchain.com]

- id: decentraland
  name: Decentraland
  category: crypto
  domains: [decentraland.org]

- id: gala-games
  name: Gala Games
  category: crypto
  domains: [gala.com]

- id: hamster-kombat
  name: Hamster Kombat
  category: crypto
  domains: [hamsterkombatgame.io]

- id: unstoppable-domains
  name: Unstoppable Domains
  category: crypto
  domains: [unstoppabledomains.com]

- id: ethereum-name-service
  name: Ethereum Name Service
  category: crypto
  domains: [ens.domains]

- id: coinmarketcap
  name: CoinMarketCap
  category: crypto
  domains: [coinmarketcap.com]

- id: coingecko
  name: CoinGecko
  category: crypto
  domains: [coingecko.com]

- id: coindesk
  name: CoinDesk
  category: crypto
  domains: [coindesk.com]

- id: cointelegraph
  name: Cointelegraph
  category: crypto
  domains: [cointelegraph.com]

- id: cointracker
  name: CoinTracker
  category: crypto
  domains: [cointracker.io]

- id: coinlist
  name: CoinList
  category: crypto
  domains: [coinlist.co]

- id: etherscan
  name: Etherscan
  category: crypto
  domains: [etherscan.io]

- id: ftx
  name: FTX
  category: crypto
  group: crypto-claims
  names: [FTX Trading, FTX Recovery Trust, FTX Claims, FTX Digital Markets]
  everyday: [FTX]
  domains: [ftx.com]

- id: celsius
  name: Celsius Network
  category: crypto
  group: crypto-claims
  everyday: [Celsius]
  domains: [celsius.network]

- id: voyager
  name: Voyager Digital
  category: crypto
  group: crypto-claims
  everyday: [Voyager]
  domains: [investvoyager.com]

- id: blockfi
  name: BlockFi
  category: crypto
  group: crypto-claims
  domains: [blockfi.com]

- id: mt-gox
  name: Mt. Gox
  category: crypto
  names: [マウントゴックス]
  domains: [mtgox.com]

- id: kroll
  name: Kroll Restructuring
  category: crypto
  group: crypto-claims
  names: [Kroll Settlement Administration]
  everyday: [Kroll]
  domains: [kroll.com]

- id: stretto
  name: Stretto
  category: crypto
  group: crypto-claims
  everyday: [Stretto]
  domains: [stretto.com]

- id: epiq
  name: Epiq
  category: crypto
  domains: [epiqglobal.com, epiq11.com]

- id: linea
  name: Consensys Linea
  category: crypto
  names: [Linea Network]
  domains: [linea.build]

- id: wormhole-foundation
  name: Wormhole Foundation
  category: crypto
  domains: [wormhole.com]

- id: injective-protocol
  name: Injective Protocol
  category: crypto
  names: [Injective Labs]
  domains: [injective.com]

- id: hedera-hashgraph
  name: Hedera Hashgraph
  category: crypto
  names: [Hedera Foundation]
  everyday: [Hedera, HBAR]
  domains: [hedera.com]

- id: vechain
  name: VeChain
  category: crypto
  domains: [vechain.org]

- id: tezos
  name: Tezos
  category: crypto
  domains: [tezos.com]

- id: filecoin
  name: Filecoin
  category: crypto
  domains: [filecoin.io]

- id: shiba-inu-token
  name: Shiba Inu Token
  category: crypto
  names: [Shibarium]
  everyday: [SHIB, Shiba Inu]
  domains: [shib.io]

- id: dogecoin-foundation
  name: Dogecoin Foundation
  category: crypto
  everyday: [Dogecoin, DOGE]
  domains: [dogecoin.com]

- id: pump-fun
  name: Pump.fun
  category: crypto
  domains: [pump.fun]

- id: zerion
  name: Zerion
  category: crypto
  domains: [zerion.io]

- id: dappradar
  name: DappRadar
  category: crypto
  domains: [dappradar.com]

- id: galxe
  name: Galxe
  category: crypto
  domains: [galxe.com]

- id: coinex
  name: CoinEx
  category: crypto
  domains: [coinex.com]

- id: bitkub
  name: Bitkub
  category: crypto
  domains: [bitkub.com]

- id: swyftx
  name: Swyftx
  category: crypto
  domains: [swyftx.com]

- id: nicehash
  name: NiceHash
  category: crypto
  domains: [nicehash.com]

- id: koinly
  name: Koinly
  category: crypto
  domains: [koinly.io]

- id: coinomi
  name: Coinomi
  category: crypto
  domains: [coinomi.com]

- id: guarda-wallet
  name: Guarda Wallet
  category: crypto
  domains: [guarda.com]

- id: upbit
  name: Upbit
  category: crypto
  domains: [upbit.com]

- id: bithumb
  name: Bithumb
  category: crypto
  domains: [bithumb.com]

- id: lbank
  name: LBank
  category: crypto
  domains: [lbank.com]

- id: phemex
  name: Phemex
  category: crypto
  domains: [phemex.com]

- id: deribit
  name: Deribit
  category: crypto
  domains: [deribit.com]

- id: whitebit
  name: WhiteBIT
  category: crypto
  domains: [whitebit.com]

- id: cex-io
  name: CEX.IO
  category: crypto
  domains: [cex.io]

- id: coinjar
  name: CoinJar
  category: crypto
  domains: [coinjar.com]

- id: btc-markets
  name: BTC Markets
  category: crypto
  everyday: [BTC Markets]
  domains: [btcmarkets.net]

- id: independent-reserve
  name: Independent Reserve
  category: crypto
  everyday: [Independent Reserve]
  domains: [independentreserve.com]

- id: shakepay
  name: Shakepay
  category: crypto
  domains: [shakepay.com]

- id: bitbuy
  name: Bitbuy
  category: crypto
  domains: [bitbuy.ca]

- id: bit2me
  name: Bit2Me
  category: crypto
  domains: [bit2me.com]

- id: coinhouse
  name: Coinhouse
  category: crypto
  domains: [coinhouse.com]

- id: coinmerce
  name: Coinmerce
  category: crypto
  domains: [coinmerce.io]

- id: foxbit
  name: Foxbit
  category: crypto
  domains: [foxbit.com.br]

- id: wazirx
  name: WazirX
  category: crypto
  domains: [wazirx.com]

- id: coindcx
  name: CoinDCX
  category: crypto
  domains: [coindcx.com]

- id: changelly
  name: Changelly
  category: crypto
  domains: [changelly.com]

- id: changenow
  name: ChangeNOW
  category: crypto
  everyday: [ChangeNOW]
  domains: [changenow.io]

- id: bitgo
  name: BitGo
  category: crypto
  domains: [bitgo.com]

- id: wirex
  name: Wirex
  category: crypto
  domains: [wirexapp.com]

- id: swissborg
  name: SwissBorg
  category: crypto
  domains: [swissborg.com]

- id: zengo
  name: Zengo
  category: crypto
  domains: [zengo.com]

- id: bitbox
  name: BitBox
  category: crypto
  domains: [bitbox.swiss]

- id: coldcard
  name: COLDCARD
  category: crypto
  domains: [coldcard.com, coinkite.com]

- id: ellipal
  name: ELLIPAL
  category: crypto
  domains: [ellipal.com]

- id: onekey
  name: OneKey
  category: crypto
  everyday: [OneKey]
  domains: [onekey.so]

- id: rainbow-wallet
  name: Rainbow Wallet
  category: crypto
  domains: [rainbow.me]

- id: backpack-exchange
  name: Backpack Exchange
  category: crypto
  names: [Backpack Wallet]
  domains: [backpack.exchange]

- id: tokenpocket
  name: TokenPocket
  category: crypto
  domains: [tokenpocket.pro]

- id: tronlink
  name: TronLink
  category: crypto
  domains: [tronlink.org]

- id: yoroi-wallet
  name: Yoroi Wallet
  category: crypto
  domains: [yoroi-wallet.com]

- id: safe-wallet
  name: Safe Wallet
  category: crypto
  names: [Gnosis Safe]
  everyday: [Safe Wallet]
  domains: [safe.global]

- id: cake-wallet
  name: Cake Wallet
  category: crypto
  domains: [cakewallet.com]

- id: bluewallet
  name: BlueWallet
  category: crypto
  domains: [bluewallet.io]

- id: lobstr
  name: LOBSTR
  category: crypto
  domains: [lobstr.co]

- id: debank
  name: DeBank
  category: crypto
  domains: [debank.com]

- id: cosmos-network
  name: Cosmos Network
  category: crypto
  domains: [cosmos.network]

- id: sei-network
  name: Sei Network
  category: crypto
  domains: [sei.io]

- id: sonic-labs
  name: Sonic Labs
  category: crypto
  everyday: [Sonic Labs]
  domains: [soniclabs.com]

- id: mantle-network
  name: Mantle Network
  category: crypto
  everyday: [Mantle Network]
  domains: [mantle.xyz]

- id: immutable
  name: Immutable
  category: crypto
  everyday: [Immutable]
  domains: [immutable.com]

- id: internet-computer
  name: Internet Computer
  category: crypto
  names: [DFINITY]
  everyday: [Internet Computer]
  domains: [internetcomputer.org, dfinity.org]

- id: multiversx
  name: MultiversX
  category: crypto
  domains: [multiversx.com]

- id: kaspa
  name: Kaspa
  category: crypto
  everyday: [Kaspa]
  domains: [kaspa.org]

- id: bittensor
  name: Bittensor
  category: crypto
  domains: [bittensor.com]

- id: render-network
  name: Render Network
  category: crypto
  everyday: [Render Network]
  domains: [rendernetwork.com, renderfoundation.com]

- id: fetch-ai
  name: Fetch.ai
  category: crypto
  domains: [fetch.ai]

- id: litecoin-foundation
  name: Litecoin Foundation
  category: crypto
  everyday: [Litecoin]
  domains: [litecoin.com, litecoin.org]

- id: apecoin
  name: ApeCoin
  category: crypto
  domains: [apecoin.com]

- id: floki
  name: FLOKI
  category: crypto
  everyday: [FLOKI]
  domains: [floki.com]

- id: the-sandbox
  name: The Sandbox
  category: crypto
  everyday: [The Sandbox]
  domains: [sandbox.game]

- id: balancer
  name: Balancer
  category: crypto
  everyday: [Balancer]
  domains: [balancer.fi]

- id: gmx-io
  name: GMX.io
  category: crypto
  domains: [gmx.io]

- id: morpho
  name: Morpho
  category: crypto
  everyday: [Morpho]
  domains: [morpho.org]

- id: rocket-pool
  name: Rocket Pool
  category: crypto
  everyday: [Rocket Pool]
  domains: [rocketpool.net]

- id: synthetix
  name: Synthetix
  category: crypto
  domains: [synthetix.io]

- id: yearn-finance
  name: Yearn Finance
  category: crypto
  domains: [yearn.fi]

- id: stargate-finance
  name: Stargate Finance
  category: crypto
  domains: [stargate.finance]

- id: aerodrome-finance
  name: Aerodrome Finance
  category: crypto
  domains: [aerodrome.finance]

- id: jito
  name: Jito
  category: crypto
  everyday: [Jito]
  domains: [jito.network]

- id: kamino-finance
  name: Kamino Finance
  category: crypto
  domains: [kamino.finance, kamino.com]

- id: cow-swap
  name: CoW Swap
  category: crypto
  everyday: [CoW Swap]
  domains: [cow.fi]

- id: thorchain
  name: THORChain
  category: crypto
  domains: [thorchain.org]

- id: superrare
  name: SuperRare
  category: crypto
  everyday: [SuperRare]
  domains: [superrare.com]

- id: looksrare
  name: LooksRare
  category: crypto
  everyday: [LooksRare]
  domains: [looksrare.org]

- id: azuki-nft
  name: Azuki NFT
  category: crypto
  domains: [azuki.com]

- id: zora
  name: Zora
  category: crypto
  everyday: [Zora]
  domains: [zora.co]

- id: dex-screener
  name: DEX Screener
  category: crypto
  domains: [dexscreener.com]

- id: defillama
  name: DefiLlama
  category: crypto
  domains: [defillama.com]

- id: tradingview
  name: TradingView
  category: crypto
  domains: [tradingview.com]

- id: coinstats
  name: CoinStats
  category: crypto
  domains: [coinstats.app]

- id: coinledger
  name: CoinLedger
  category: crypto
  domains: [coinledger.io]
