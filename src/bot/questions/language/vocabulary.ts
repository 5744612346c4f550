/**
 * The words that the reader knows. Each row gives the term that the rules use, and then the other ways of saying it,
 * without accents or articles. Plurals and the other gender come free, and so do "do", "na" and "pra".
 */

type Rows = Readonly<Record<string, string>>;

/** Undone before anything else, so that no phrase has to list them. */
export const CONTRACTIONS: Rows = {
  de: 'do, da, dos, das, dum, duma, di',
  em: 'no, na, nos, nas, num, numa',
  para: 'pra, pro, pras, pros',
  por: 'pelo, pela, pelos, pelas',
  a: 'ao, aos',
  e: 'eh',
  esse: 'essa, esses, essas, este, desse, dessa, deste, desta, nesse, nessa, neste, nesta',
  esta: 'ta, tah, estao, tao, to, estou',
  qual: 'quais, qal, ql',
  quanto: 'quanta, quantos, quantas, qnt, qnts, qnto, qntos, qnta, qntas, qto, qtos, qta, qtas, qt, qts',
  nao: 'naum, nn',
  tambem: 'tb, tbm',
  mesmo: 'msm, mermo, memo',
};

/** Dropped from the sentence: they cannot change a result. */
export const IDLE = `
  o os um uma uns umas meu minha meus minhas nosso nossa seu sua eu me voce vc vcs gente ai ali aqui la bem
  oi ola opa eai salve prumo bot amigo amiga mestre chefe pessoal professor doutor dr favor pf pfv pfvr
  obrigado obrigada valeu vlw kkk kkkk rs ne ok aproximadamente aprox aproximado quase exatamente respectivamente
  simplesmente perfeitamente uniformemente seja valor convencional usual retangular nominal
`;

const UNITS: Rows = {
  m: 'metro, mt, mts, mtr, mtrs, ms, metro linear, m linear, metro corrido, ml',
  cm: 'centimetro, cms, cent',
  mm: 'milimetro',
  m2: 'metro quadrado, m quadrado, mt quadrado, mts quadrado, metro a quadrado',
  cm2: 'centimetro quadrado, cm quadrado',
  m3: 'metro cubico, m cubico',
  kn: 'quilonewton, kilonewton, quilo newton, kilo newton',
  kg: 'kgf, kgs, quilo, kilo, dan, quilograma, quilo forca, quilograma forca, kl',
  tf: 'tonelada, ton, tonelada forca, tnf, tons',
  n: 'newton',
  mn: 'meganewton',
  'kn m': 'knm',
  'kn cm': 'kncm',
  'tf m': 'tfm, tm',
  'kg m': 'kgfm, kgm',
  'kg cm': 'kgfcm',
  mpa: 'megapascal, mega pascal, mega',
  litro: 'lts, ltr',
  polegada: 'pol',
  mes: 'meses',
  graus: 'grau',
  x: 'vezes',
  '6': 'meia duzia, meia duzia de',
  '2': 'par de',
};

const MEMBERS: Rows = {
  laje: 'lage, lajear, lajear, lajinha, lajao, painel, pano de laje, painel de laje',
  trelicada: 'trelicado, trilicada, vigota trelicada, vigota de trelica, trilho trelicado, trelissada, trel, treli',
  'pre-moldada': 'premoldada, pre moldada, pre fabricada, prefabricada, pre laje, pre',
  trelica: 'trilica, trelissa',
  vigota: 'vigote, vigueta, viguinha, trave de laje',
  trilho: 'vigota t, tipo trilho, t invertido, volterrana, vigota de concreto',
  protendida: 'protendido, protensao, prot',
  macica: 'macico, massica, laje cheia, moldada in loco, moldada em local, concreto macico, mac, toda de concreto',
  nervurada: 'nervurado, waffle, colmeia, nerv',
  cubeta: 'cubeta plastica, forma de cubeta, forma plastica, cabacinha, cumbuca, atex, forma de polipropileno',
  deck: 'steel deck, deck metalico, steeldeck, stell deck, stel deck, steel dek, laje mista, forma metalica, forma de aco, forma incorporada, telha forma, forma colaborante',
  'laje macica': 'lm',
  ln: '',
  eps: 'isopor, izopor, poliestireno',
  lajota:
    'tavela, lajota ceramica, tavela ceramica, lajota de barro, lajota de ceramica, tijolo de laje, bloco ceramico de enchimento, enchimento ceramico',
  sacada: 'balcao, sacadinha',
  marquise: 'aba',
  beiral: '',
  viga: 'vg, vigamento, trave, longarina',
  vigas: '',
  'viga t': 'viga te',
  secao: 'seccao, sessao, secao transversal, sec',
  pilar: 'coluna, pilarete, pilastra, pil',
  pilares: 'colunas, pilaretes, pilastras',
  escada: 'escadaria, escadinha, esc',
  casa: 'casinha, barraco, residencia, moradia, barracao, chale, construcao, resid',
  sobrado: 'sobradinho, duplex, casa assobradada, residencia assobradada',
  edicula: 'puxadinho, puxado, meia agua, kitnet, quitinete',
  predio: 'edificio, predinho, edificacao, ed, edif',
  andar: 'pavimento, pavto, pav',
  terrea: 'terreo',
  comodo: 'ambiente, espaco, peca de casa, quartinho, pano',
};

const SIZES: Rows = {
  vao: 'vao efetivo, vao teorico, vao de calculo, vencer, vence, vencem, venco, vencendo, lef, distancia entre apoio, tramo, distancia entre apoios, distancia de apoio a apoio',
  vaos: 'tramos, vaos efetivos, vaos teoricos',
  comprimento: 'comp, compr, comprido, extensao',
  largura: 'larg, largo',
  altura: 'alt',
  espessura: 'esp, grossura',
  h: 'aga, ht',
  'pe-direito': 'pe direito, pedireito, piso a piso, entre piso, entre andar, distancia entre piso',
  desnivel:
    'diferenca de nivel, piso a outro, piso em outro, piso para outro, piso ate outro, andar para outro, andar a outro, andar em outro, desn',
  le: 'comprimento equivalente, comprimento de flambagem, comprimento efetivo, altura equivalente, lfl',
  capa: 'capeamento, capa de concreto, capa de compressao',
  mesa: 'mesa colaborante, mesa de compressao, flange',
  chapa: 'ch',
  'vao maximo':
    'lmax, l max, l maximo, vao limite, vao admissivel, vao max, vao possivel, alcance maximo, maior alcance, quao longe, ate onde, maior distancia entre apoios, distancia maxima entre apoios',
  'carga maximo': 'qmax, q max, qadm, q adm, q admissivel, q maximo, nmax, nadm',
  intereixo: 'entre eixo, inter eixo, entreeixo, eixo a eixo, de eixo a eixo, ie',
  cobrimento: 'recobrimento, cnom, cob, cobrindo ferro, cobrir ferro, cobrindo armadura, cobrindo ferragem',
  contraflecha: 'contra flecha, contra flexa, contraflexa',
  flecha: 'flexa',
  degrau: '',
  espelho: '',
  pisada: 'passo, pisante, piso de degrau',
  patamar: 'descanso',
  medida: 'medindo, mede, dimensao, dimensoes, tamanho',
  area: '',
  quadrada: 'quadrado',
  influencia: 'contribuicao',
};

const LOADS: Rows = {
  carga: 'carregamento, peso, acao, acoes, solicitacao, pesando, pesa, pesam, pesar, massa linear, massa nominal',
  sobrecarga:
    'sobre carga, sc, acidental, variavel, carga de uso, carga de utilizacao, carga util, qk, carga de ocupacao, carga movel, carga viva, peso de uso, acid, sobrec, acao variavel',
  permanente: 'gk, carga morta, carga fixa, peso fixo, fixo, peso morto, perm, g2, fixa, fixas',
  'peso-proprio': 'peso proprio, pp, p p, pesoproprio, peso dela, proprio peso, g1',
  distribuida: 'distribuido, uniforme, linear, espalhada, distr',
  concentrada: 'concentrado, pontual',
  revestimento: 'rev, acabamento, regularizacao, revest, revestimento ceramico, revestimento de ceramica',
  contrapiso: 'contra piso',
  porcelanato: 'piso ceramico, piso de ceramica, piso frio, azulejo, piso laminado, piso vinilico',
  impermeabilizacao: 'impermeabilizada, manta',
  gesso: 'forro de gesso, forro em gesso, forro gesso',
  telhado:
    'telha, madeiramento, telha ceramica, telha de barro, telhado de barro, telhado ceramico, telha de ceramica, telhado de ceramica, telhado de telha ceramica, telhado de telha de barro',
  parede: 'alvenaria, paredinha, paredao',
  mureta: 'platibanda, parapeito, peitoril, murinho',
  'guarda-corpo': 'guarda corpo, guardacorpo, gradil, corrimao, guarda copo',
  divisoria: '',
  tijolo: 'tijolao',
  'tijolo-macico': 'tijolo macico, tijolinho, tijolo comum, tijolinho macico',
  ceramico: 'ceramica, cer, ceram, baiano, baiana, furado, de barro',
  drywall: 'dry wall, gesso acartonado, draiwall',
  reboco: 'rebocada, emboco',
  caixa:
    'caixa d agua, caixa dagua, caixa de agua, caixa da agua, caixa agua, cx d agua, cx dagua, cx, reservatorio, caixadagua, boiler',
  piscina: 'piscininha',
  equipamento: 'fresa',
  banheira: 'ofuro, jacuzzi, hidro, hidromassagem, spa',
  carro:
    'veiculo, automovel, caminhonete, camionete, suv, van, kombi, estacionar, estacionado, pickup, picape, carro de passeio, hilux, corolla, saveiro, fusca',
  caminhao: 'onibus, trator, empilhadeira, carreta',
  momento: 'momento fletor, fletor',
  'momento maximo': 'mmax',
  cortante: 'forca cortante, esforco cortante, cisalhamento',
  torcao: 'momento torcor, momento de torcao, torcor, torque, torsor, momento torsor',
  axial: 'forca normal, esforco normal, carga normal, compressao centrada, centrada',
  'de-calculo': 'de calculo, majorado, ja majorado, fatorado',
  'carga de-calculo': 'carga de projeto',
  'momento de-calculo': 'momento de projeto, momento fletor de projeto',
  'cortante de-calculo': 'cortante de projeto, forca cortante de projeto, esforco cortante de projeto',
  'axial de-calculo': 'normal de projeto, forca normal de projeto, esforco normal de projeto',
  caracteristico: 'de servico, em servico, sem majorar, nao majorado, caract, carac, caracteristica',
  md: 'msd',
  vd: 'vsd',
  nd: 'nsd',
  td: 'tsd',
  mk: 'msk',
  vk: 'vsk',
  nk: 'nsk',
  'md x': 'mxd, mdx, msdx',
  'md y': 'myd, mdy, msdy',
  'mk x': 'mxk, mkx',
  'mk y': 'myk, mky',
  incluido:
    'incluindo, inclui, incluso, inclusa, inclusive, engloba, englobam, englobando, contando, computado, embutido em carga, considerado',
  'sem incluido': 'sem incluir',
  somar: 'incluir, inclua, nao despreze, nao desprezar, deve ser considerado, deve ser incluido',
  desprezar:
    'despreze, desprezando, desprezado, desconsidere, desconsiderar, desconsiderando, desprezivel, ignore, ignorando',
};

const USES: Rows = {
  residencial:
    'quarto, dormitorio, suite, sala, cozinha, banheiro, apartamento, apto, sala de estar, closet, lavabo, copa, habitacao, habitacional, ape, corredor de ape, corredor de casa, corredor de apartamento',
  servico: 'area de servico, lavanderia, despensa',
  varanda:
    'terraco, area gourmet, area de lazer, area de laser, alpendre, solario, espaco gourmet, varanda gourmet, area de churrasco',
  cobertura: 'coberta, coberto, de coberta',
  sem: 'sem nenhum, sem nenhuma',
  'sem acesso':
    'ninguem sobe, ninguem pisa, ninguem anda, ninguem vai subir, ninguem vai pisar, ninguem vai andar, ninguem vai andar em cima',
  'cobertura-solar': 'placa solar, painel solar, energia solar, fotovoltaico, placa fotovoltaica, painel fotovoltaico',
  forro: '',
  sotao: '',
  garagem: 'estacionamento',
  escritorio: 'sala comercial, consultorio',
  loja: 'comercio, comercial, ponto comercial, salao comercial, mercado, mercadinho, farmacia, padaria, lojinha, brecho',
  escola: 'sala de aula, escolar, creche',
  restaurante: 'lanchonete, bar, pizzaria, refeitorio',
  academia: 'musculacao, estudio de musculacao, estudio de pilates, sala de musculacao',
  festas: 'festa, baile, salao de festa',
  ginasio: 'quadra',
  biblioteca: '',
  leitura: 'sala de leitura',
  arquivo: '',
  deposito: 'estoque, almoxarifado',
};

const STEEL: Rows = {
  ferro: 'vara, barra, vergalhao, bitola, fi, phi, ferrinho',
  diametro: 'diam',
  'ferro 1 / 4': 'ferro quarto, ferro de quarto, quarto de polegada',
  'ferro 3 / 4': 'ferro 3 quarto, ferro de 3 quarto',
  armadura: 'ferragem, armacao, armar, armada, armado, ferrage',
  'concreto-armado': 'concreto armado',
  estribo: 'estrivo, armadura transversal',
  adicional: 'reforco, extra, complementar, adic, suplementar, ad',
  malha: 'tela, malha pop, tela soldada, tela pop',
  cada: 'a cada, espacado de, espacado a cada, espacado, com espacamento de, afastada, afastada de, distanciada',
  embaixo: 'em baixo, inferior, de baixo, por baixo, em fundo, em parte de baixo, face inferior, inf',
  'em-cima': 'em cima, encima, emcima, superior, de cima, por cima, em parte de cima, face superior, acima, sup',
  montagem: 'porta estribo',
  negativo: 'neg',
  positivo: '',
  escora: 'escoramento, pontalete, escorar, escoro, cimbramento, estronca, escorando, escorado',
  fck: 'fkc, fc, resistencia de concreto, resistencia caracteristica',
  caa: 'classe de agressividade, agressividade, classe de agressividade ambiental, agressividade ambiental, classe ambiental',
  praia: 'litoral, maresia, beira mar, marinho, orla, litoranea',
  ancoragem: 'ancorar, lb, ancorada, ancora',
  traspasse: 'transpasse, trespasse, emenda, emendar, transpassar, traspassar, trespassar, emendado, emendada',
};

const GROUND: Rows = {
  sapata: 'sapatinha, cachimbo',
  fundacao: 'alicerce',
  radier: 'fundacao em radier, fundacao de radier, laje radier',
  estaca: '',
  broca: '',
  strauss: 'straus',
  helice: '',
  escavada: '',
  coroamento: '',
  bloco: 'bloquinho',
  baldrame: 'viga baldrame, vigas baldrame, viga de baldrame, viga de fundacao',
  corrida: '',
  divisa: '',
  solo: 'terreno, chao',
  tensao: 'sigma, taxa de solo, taxa de terreno, taxa admissivel, taxa de trabalho, pressao, tadm, sadm',
  admissivel: 'adm',
  spt: 'nspt, n spt',
  sondagem: '',
  golpe: '',
  lencol: 'lencol freatico, nivel d agua, nivel dagua, nivel de agua',
  argila: 'solo argiloso, terreno argiloso',
  areia: 'solo arenoso, terreno arenoso',
  silte: 'solo siltoso',
  profundidade: 'fundura, prof',
  'corpo-de-prova': 'corpo de prova, cps, ensaio de compressao',
};

const SUPPORTS: Rows = {
  apoiada: 'apoiado, articulada, rotulada, apoiando, apoia, apoiar, escorada em, apoio simples, apoios simples',
  biapoiada: 'bi apoiada, isostatica, birrotulado, biarticulado, bi rotulado, bi articulado',
  engastada: 'engastado, engaste, engaste perfeito, engastamento, chumbada, engast',
  biengastada: 'bi engastada, duplamente engastada',
  balanco: 'balaco, cantilever, consolo, console, bal',
  continua: 'continuo, continuidade, cont',
  lado: 'borda, bordo, lateral',
  'livre em ponta': 'solta em ponta, solto em ponta',
  'em meio': 'em metade',
  'sem pilar': 'livre de pilar, livre de pilares, livre de coluna, livre de colunas',
  ponta: 'beirada, extremidade, extremo',
  meio: 'centro, metade de vao, meio de vao, centro de vao, central',
  esquerda: 'esquerdo, esq',
  direita: 'direito, dir',
  paralela: 'paralelo, mesmo sentido, mesma direcao, a longo, paralelamente',
  cruzando:
    'transversal, perpendicular, atravessada, atravessando, cruza, cruzada, sentido contrario, transversalmente, perpendicularmente, atravessa, atravessar, vai cruzar, vao cruzar, cruzam, de traves, atravessado',
  direcao: 'sentido, direcoes',
  avancar:
    'avanca, avancando, avanco, sair, saindo, sai, projetando, projecao, sobrando, voando, voa, passando para fora, prolongando, prolonga',
};

const ASKING: Rows = {
  '': 'bom dia, boa tarde, boa noite, por favor, tudo bem, tudo bom, mais ou menos, cerca de, em torno de, por volta de, igual a, iguais a, ou nao, nao sei se, nao sei, sera que',
  que: 'oq, oque, o q, acho q, sera q, tem q, sei q, ter q',
  alias:
    'ou melhor, quer dizer, digo, minto, em verdade, pera, perai, pera ai, espera ai, corrigindo, correcao, errei, ops, me enganei, desculpa, perdao, melhor dizendo, medi errado, falei errado, digitei errado, mentira, pensando bem, pensando melhor, leia se, virou, viraram',
  sendo: 'de qual',
  porque: 'por que, pq, por q',
  aguenta: 'aguentar, guenta, aguentaria, suporta, suportar, suportaria, resiste, resistir, segura, segurar, aguentam',
  passa: 'pasa, passar, atende, atender, serve, servir, passaria, funciona, de certo, de conta',
  calcular:
    'calcule, calcula, calculo, dimensionar, dimensione, dimensiona, dimensionamento, determine, determinar, projete, projetar, obtenha, detalhe, detalhar, encontre, pre dim, pre dimensionar, pre dimensione, pre dimensiona, pre dimensionamento, predimensionar, dim, proponha, estime, indique',
  verificar: 'verifique, verifica, confere, conferir, confira, checar, verificacao, verif',
  recebe:
    'recebendo, receber, suportando, segurando, carregando, sustentando, sustentar, submetida, sujeita, sujeito, solicitada, atuando, atua, descarregando',
  colocar: 'coloco, coloca, colocando, botar, boto, bota, instalar, ponho, montar, levantar, erguer',
  usar: 'usa, use, usando, utilizar, utilize, utilizando, adotar, adote, adotando, considere, considerando, considerar',
  precisa: 'preciso, precisar, necessario, necessita',
  pode: 'posso, podemos, poderia, permitido, permite',
  trocar: 'troca, troco, troque, substituir, substitui, substituo, trocando, equiv, converter, converte',
  mudar: 'muda, mude, mudando, alterar, altera, altere',
  tirar:
    'tira, tiro, tiramo, tire, tirando, retirar, retiro, retira, remover, remove, retirada, remocao, suprimir, eliminar, elimina',
  minimo: 'min, minima',
  maximo: 'max, maxima',
  custo: 'custa, preco, custar, gasto, gastar',
  comparar: 'compara, compare, comparacao, comparativo, versus, vs',
  barato: 'barata, economico, compensa, vantajoso, vale mais a pena, vale a pena',
  'mais barato': 'mais em conta',
  'as minimo': 'asmin, as min',
  esbeltez: 'lambda, indice de esbeltez',
  reacao: 'reacoes, reacao de apoio',
  norma: 'nbr, abnt',
};

const DAMAGE: Rows = {
  trinca:
    'rachadura, racha, rachao, trincado, trincou, trincando, rachado, rachou, rachando, fissurado, fissurou, fissurando, fenda, trincadinha, rachinha, brecha, fresta, rachamento, trincamento, microfissura',
  ferrugem: 'enferrujado, enferrujando, enferrujou, corrosao, corroido, oxidado, oxidacao, oxidando',
  cedeu:
    'cedendo, cedido, abalado, entortado, vergado, recalcado, tombado, selou, selada, selando, embarrigou, embarrigado, embarrigando, envergou, envergado, envergando, vergou, vergando, arriou, arriando, arriada, afundou, afundando, afundado, entortou, entortando, empenou, empenado, fletiu, abaulada, abaulou, recalcou, recalcando, fora de prumo, desaprumado, inclinando, tombando, caida, pendendo, pendida, descolou, descolando, desgrudou, desgrudando, deslocou, escorregou, deslizou, deslizando, desbarrancou, solapou, desaprumou, desnivelou, flambando, entortada, cedeo, sedeu, sedendo, abaixando, baixando, emborcando, embuchou, embuchada',
  caiu: 'caindo, desabado, desabou, desabando, desmoronou, desmoronando, rompeu, rompido, estourou, estourando, estourado, despencou, partiu',
  esfarelando:
    'esfarela, esfarelado, descascado, lascado, esfarelou, desplacando, desplacou, desplacamento, estufando, estufado, estufou, descascando, lascando, lascou, esmagando, esmagado, desmanchando, desmanchou, esfarinhando, despedacando, descascou, carcomido, corroendo, apodrecendo',
  estalando: 'estalo, estalou, estala, estralando, estralo, estralou, estrala, rangendo',
  tremendo:
    'balancando, balanca, vibra, vibrando, trepidando, treme, trepida, tremeu, tremer, vibrou, balancou, chacoalha, sacode',
  bicheira: 'brocado, ninho de concretagem, segregacao',
  infiltracao: 'infiltrando, goteira, pingando, minando, vazamento, vazando, infiltrou',
  derrubar:
    'derrubo, derrubei, derrubou, demolir, demoli, demolicao, arrancar, arranquei, arrancou, derrubando, derrubaram, demoliram, demolindo, arrancaram, derruba',
  antiga:
    'antigo, velha, existente, ja existe, ja construida, ja pronta, ja pronto, ja feita, ja batida, ja concretada, ja existente, ja esta feita, ja executada, ja executado, ja tem laje, ja esta pronta, ja esta pronto, ja esta batida, ja esta construida, ja construido',
};

export const TERMS: readonly Rows[] = [UNITS, MEMBERS, SIZES, LOADS, USES, STEEL, GROUND, SUPPORTS, DAMAGE, ASKING];

/** Words that the rules use as they are, and that are worth mending when mistyped. */
export const TRADE_WORDS = `
  concreto bloco apoio livre total piso lance nervura enchimento chapa perfil dominio fissura trinca rachadura
  ferrugem radier arrimo verga cimento quadrada mezanino portao janela
  espacamento resistente equivalente excentricidade intermediario estrutura estrutural desforma oitavo virgula
`;

/** Everyday words, which are neither mistyped terms nor things that could weigh on a member. */
export const EVERYDAY_WORDS = `
  a as e de em com sem por para que se ou mas mais menos nao sim so ja ate sobre sob entre apos antes depois atras
  pois como onde quando qual quanto esse esta isso isto ele ela dele dela nele nela eles elas mesmo mesma tambem
  agora entao hoje amanha ontem ainda assim tipo caso ser sera seria for fosse sao era foi tem tenho temos ter
  tiver tera vai vou vamos fica ficar ficou faz faco fazer fazendo feita quero queria quer gostaria dar dao deu
  ver sei saber sabe acha acho diz disse falou pediu mandou veio comprar compro comprei bater concretar construir
  certo certa bom boa melhor ideal suficiente seguro seguranca tranquilo problema duvida ajuda pergunta questao
  obra projeto cliente pedreiro engenheiro fornecedor fabricante vendedor vizinho pai mae cara jeito coisa
  tudo todo toda todos todas outro outra demais cada apenas somente muito pouco maior menor grande pequeno
  novo nova dentro fora frente fundo perto longe dia ano semana vez folga certeza urgencia base ponto media meia
  parece parte partir pedra prova porta corte conta corre carta cargo escala cobrir cobra sobra sobrar fecha fechar
  trilha piloto salao viagem vira vaga vida liga leva levar lugar marca resto reta reto forma centro certeza
  tabela sabado feriado cuidado resultado estado medido concretou concretei peco barranco grelha janeiro cimento pensando preciso processo pagar pegar pega tras apoios trecho espera
  nenhum nenhuma algum alguma nada ninguem alguem direitinho certinho sozinho pouquinho orcamento somos estamos compramos pedimos lugar morador homem peao milheiro periodo semestre apostila protocolo contrato proposta ponte modulo retangulo quadra avenida hora servente ajudante pedido grupo cair trincar rachar selar ceder fissurar balancar entortar vergar reais aumentar arranque espacador inves caimento marcus direto contar guardar bares simples ambas kappa
  academica adiciona adicionar ambiento arranjar arranco arroz aumenta bandeira bocado caminho caminhar caminha caro
  cera serra comprado concerto contrapeso continuar continuou cozinhar descaso despesa dispensa direta doce escoamento
  escolha escolher estudado estofado estacao estrelo extenso fase fazenda foram foro interior lancado macio macia
  morada oral pesado pico picada pilantra porao porto pretendido protecao racao redacao relacao saido tinta toque
  trancado trato vaso zinco zera balao batia empenhado arrumado desarrumado pintado pingado
  sogra sogro irmao irma filho filha primo prima cunhado cunhada esposa marido familia terca quarta quinta sexta domingo
  reforma ampliacao anexo chacara sitio economia teto flexao combinacao faculdade entrega compra analise
  descendo deforma corretor forrado pisando tomado prendida retocada tocar temer vibraram amado amada conserte espelhada
  trinco trincha lacado tremenda investido arranhar cacula sento cinzenta dispensou engatado escalada trio pretensao pretinho perco cumprido
  aceso arado caca careta carrinho caixinha ciumento compre concerte converge dose empanado empinado engate engasgado escoa
  estudo faturado ficha furtado mantinha meca mutreta novena passeia pica piada pisado pizza poco pontal prefeito preso precioso
  realcado sacado serro soldado tacha trepasse triplica trono truncado varra xale
  confia confio descansa projeta
  calculou casal caixao terra quadro arenosa arenoso argilosa argiloso siltosa siltoso areno silto argilo boca ferrou ferrado aguento passou atendeu contra morar mora pessoa
`;
