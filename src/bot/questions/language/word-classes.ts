/**
 * The classes of words by which a story of damage is told from a design. Each row gives a class and its words, without
 * accents. Plurals, diminutives and an adjective's other gender come free, and a verb is given by its stem.
 */

export type Classes = Readonly<Record<string, string>>;

/** Words that stay for the grammar, each in one spelling. Those of the first row are dropped. */
export const SMALL_WORDS: Classes = {
  '': 'o a os as um uma uns umas eu se me bem muito todo toda todos todas tudo la ai ali aqui',
  de: 'do da dos das dum duma',
  em: 'no na nos nas num numa',
  para: 'pra pro pras pros',
  por: 'pelo pela pelos pelas',
  esta: 'ta tah tao estao',
  estou: 'to estamos tamo',
  ficou: 'ficaram',
  meu: 'minha meus minhas nosso nossa nossos nossas',
  esse: 'essa esses essas aquele aquela aqueles aquelas',
  ele: 'ela eles elas',
  dele: 'dela deles delas nele nela neles nelas',
  que: 'q oq',
  nao: 'naum',
  '2': 'dois duas',
  '3': 'tres',
  ano: 'anos',
  mes: 'meses',
  semana: 'semanas',
  dia: 'dias',
};

export const NOUNS: Classes = {
  MEMBER: `laje viga pilar coluna esteio piloti vigota trilho trelica trelicada nervura nervurada macica sacada marquise beiral
    escada degrau patamar sapata fundacao baldrame estaca radier cinta verga estrutura mezanino arrimo tesoura cumeeira barrote
    caibro tirante perfil banzo passarela ponte cortina travessa torre poste`,
  WALL: 'parede muro mureta divisoria oitao empena',
  FINISH: `teto piso chao porta janela portao batente caixilho esquadria vidro telhado telha forro gesso reboco azulejo ceramica
    porcelanato rodape assoalho calcada pintura junta lustre chamine barranco talude aterro fachada`,
  STUFF: `concreto cimento capa lajota eps ferro armadura aco estribo negativo malha arranque cabo cordoalha chapa solda parafuso
    chumbador brita`,
  PROP: 'escora',
  BUILDING: `casa sobrado predio apartamento apto ape ap galpao imovel casarao edicula loja sobreloja oficina salao igreja garagem
    varanda porao subsolo cobertura`,
  ROOM: 'residencial corredor quintal lavanderia comodo',
  STOREY: 'andar andares kitnet quitinete puxadinho',
  SPOT: 'quina cabeca rente diagonal debaixo',
  PERSON: `pedreiro servente ajudante mestre peao pessoal cara rapaz menino crianca gente armador carpinteiro empreiteiro construtor
    engenheiro calculista ferreiro fregues dono amigo professor cliente fornecedor vendedor patrao marido mulher esposa filho pai mae irmao vo avo tio sogro cunhado`,
  DWELLER: 'inquilino sindico zelador morador condominio condomino locatario proprietario corretor vizinho',
  BUSINESS: `preco orcamento dinheiro cartao banco frete prazo internet celular sinal prova concurso betoneira palavra tela pneu moto
    time casamento sociedade joelho cachorro gastos salario`,

  /** What is always damage. */
  DEFECT: `trinca racha fissura greta ferrugem bicheira infiltracao barriga barrigao bucho estalo estralo recalque afundamento
    desabamento desmoronamento desplacamento esmagamento abaulamento carbonatacao eflorescencia estalactite lixiviacao salitre
    patologia rachadinha trincadura deterioracao desagregacao cupim rombo cratera erosao farelo lasca naco calombo escombro avaria dano`,
  /** What is damage only where it should not be. */
  FLAW: `buraco furo rasgo abertura risco tracos listra circulo veia teia cabelo mancha mofo bolor bolha umidade poca pedaco po casca escama crosta
    torrao limalha calica barulho barulhao ruido estouro estrondo pancada tranco falha defeito ninho curva bojo dente nicho
    recorte canaleta vala alcapao`,
  AMISS: `torto oco podre bambo fofo frouxo mole solto exposto aparente preto marrom laranja alaranjado rosado amarelado umido
    molhado encharcado descalco descoberto pendurado dependurado comido poroso errado escuro esquisito estranho`,
  MISHAP: `incendio fogo fogueira explosao enchente enxurrada alagamento inundacao temporal vendaval tempestade chuvarada granizo
    raio ressaca tremor terremoto deslizamento detonacao colisao acidente escavacao sinistro ciclone geada`,
  /** What breaks into a member or probes it, and who does. */
  TOOL: `marreta martelete martelo makita talhadeira ponteiro furadeira esmerilhadeira lixadeira rompedor serra britadeira vassoura
    prego macaco retroescavadeira retro escavadeira encanador serralheiro eletricista gesseiro marceneiro instalador`,
  GAUGE: 'dedo palmo moeda unha lapis caneta gude mangueira regua paquimetro laser topografia',
  REPAIR: `vistoria pericia perito recuperacao reparo conserto encamisamento esclerometria testemunho retrofit graute epoxi sikadur
    grampo residual reforma`,
  WEIGHT: `caixa piscina banheira aquario cofre piano maquina torno prensa gerador antena talha elevador container conteiner
    churrasqueira lareira sinuca palete pallet estoque jardim lago horta solar academia carro caminhao tanque silo entulho`,
  WORRY:
    'medo perigo perigoso grave socorro urgente preocupado preocupar preocupante assustado desesperado apavorado arriscado',
  OLD: 'antigo velho existente inacabado abandonado alugado habitado ocupado centenario atual atuais',
  LATELY: 'agora hoje hj ontem anteontem madrugada sozinho dnv desde enquanto durante',
  FORMERLY: 'tava estava tinha era existia',
  OPEN: 'abrir alargar rebaixar vazar',
};

export const VERBS: Classes = {
  /** What only a damaged thing does. */
  FAIL: `trinc rach fissur ced sed sel embarrig enverg verg arri arre afund entort empen flet flamb abaul recalc tomb desab
    desmoron despenc ru esfarel esfarinh desplac estuf descol desgrud despreg desprend lasc esmag esmigalh desmanch despedac
    apodrec enferruj oxid corro carcom deterior estal estral rang trepid trem chacoalh bambe balang infiltr gotej merej solap
    desbarranc desaprum desnivel desalinh emborc embuch retorc amass arrebent rebent explod incendi pipoc poc escam craquel
    esfolh desfolh emperr inch mof abal interdit conden compromet danific colaps estilhac esboro flech empoc descalc desagreg
    gret fend esfacel degrad desgast derret murch encurv arque desencaix desencontr espatif estropi carboniz chamusc`,
  /** What a damaged thing does, and so do loads, prices and people. */
  MOVE: `ca desc baix abaix rebaix abr solt mex part romp estour inclin pend dobr torc gir desloc escorreg desliz afast separ larg
    escap balanc vibr sacud deform curv vaz ping min vert escorr su chor queim lav aparec surg pior cresc agarr enrosc pul salt
    levant espirr cusp amolec enrug manch esvazi alag inund deit ard recu`,
  BREAK:
    'cort quebr fur perfur serr rasg derrub demol arranc tor picot desbast descasc afin recort rasp esbarr acert marret',
  DIG: 'cav escav aterr',
  REMOVE: 'tir retir remov elimin suprim sac roub afroux integr',
  POUR: 'concret bat ench desform desescor execut chumb',
  MEND: 'reforc recuper consert repar encamis macaque grampe reform ampli transform engross',
  MAKE: 'faz constru ergu mont arm',
  PUT: 'coloc bot instal pendur estacion guard estoc empilh sub jog acrescent',
  SEE: 'not perceb ouv escut sent enxerg constat identific observ descobr detect apresent marc',
  DWELL: 'mor alug herd',
  /** What is done in talk, in a shop or on paper. */
  TALK: `fal pergunt mand indic ped recomend suger garant apost ensin explic mostr coment avis cont lig respond diz combin
    compr vend oferec entreg cheg cobr pag orc ganh sobr falt cust encomend receb cot contrat liber assin
    calcul dimension projet especific desenh anot adot consider encontr obtiv aprov reprov atend verific confer revis estud
    pens desist escolh decid resolv entend ach precis gost prefer quer tent duvid ajud planej trabalh discut esper invent
    termin acab falh jur question limit som convers sonh lembr descarreg deix us aument diminu venc suport carreg sustent atu inclu avanc cruz med pes val`,
};

/** Verbs whose endings do not give them away. */
export const IRREGULAR: Classes = {
  'DO-ed': 'teve houve veio vieram pos pus puseram',
  'MAKE-ed': 'levantei levantamos fez fizeram fiz fizemos',
  'TALK-ed': 'disse disseram quis trouxe fiquei passou foram viraram',
  'SEE-ed': 'vi vimos medi mediu medimos mediram medem reparei achei achamos',
  'SEE-s': 'reclama ve parece parecendo sinto ouco vejo vendo',
  'FAIL-s': 'balanca',
  'MOVE-en': 'aberto',
  'MAKE-to': 'levantar',
  'MAKE-ing': 'levantando',
  'POUR-ed': 'secou endureceu curou',
  'POUR-en': 'pronto curado entregue',
};

/** Words that would pass for a verb of some class, and are a design's words. */
export const LOOKALIKES = `
  baixo baixa abaixo largo larga parte balanco cedo separada sede selo rua trem sua mina caa minimo minimos cada curvo corte nota
  marca sobra conta corre corro corrida corrido saco reforco guarda sentido sentidos flecha dobro dobra giro tora desnivel
  escavada escavadas furado furada furados desaprumo usar quero deixar projeto calculo desenho saindo nascendo furar cair morar alugar usou atrapalhando fletindo flete fletem ficou pretendo sendo quando vamos vamo podemos somos temos tramo tramos
  estou maximo proximo ultimo otimo acrescimo
`;

const YEAR = '(19[0-9][0-9]|20[01][0-9]|202[0-4]) (?!kg~|l|litro~|kn|quilo~|mm|reais|por)';
const MADE = '(feit[ao]~|pront[ao]~|batid~|construid~|concretad~|curad~|levantad~|erguid~|executad~)';
const ASKS_IF_IT_HOLDS = '(aguenta|passa|serve|presta|segura|atende)';

/** Words that mean something else together. Each phrase is over the small words above, and the others as typed. */
export const SAYINGS: readonly (readonly [phrase: string, term: string])[] = [
  [
    '(quebr~|rach~|balanc~|bat~) (cabeca|galho)|(frio|dor) (em|de) (barriga|coluna)|estou com barriga|coluna (?=.? (doendo|doi))|calor de rachar|em trilhos|piso salarial|(bateu|surgiu) duvida|(estou|meu) (enferrujad~|velho)|deu estalo que',
    'SAYING',
  ],
  ['veio (?=so? (com|sem)|foi|.{0,2} (MEMBER|tr))', 'TALK-ed'],
  [
    'sobre (radier|sapata~|estaca~|piloti~)|em cima de morro|abertura (maxima|caracteristica)? de fissura~|linha neutra cai|(engenheiro|pedreiro|mestre) (antigo|velho)',
    'SAYING',
  ],
  ['pe direito', 'pe-direito'],
  // An order to Prumo: "tira a parede".
  ['^ (e|agora)? (tira|tire|corta|reforca)', 'ORDER'],
  ['de cabeca|# furos (?!de #)|ferro velho|partir de', 'SAYING'],
  [
    '(secao|peca|inercia|estadio .) fissurad~|^ e fissura ,? $|(vencer|sobre) abertura|(tabela|lista) de corte|forma de|(rampa|laje|escada) inclinada|entre . e vizinh~',
    'SAYING',
  ],
  [
    '(fora|saiu|saindo) de (prumo|nivel|esquadro|lugar|apoio|linha)|(vir|veio|vindo) abaixo|(ferro~|ferrage~|armadura) (mostra|vista|de fora)',
    'DEFECT',
  ],
  [
    'defesa civil|perda de secao|junta fria|alcali agregado|deu flecha|flecha medida|(e|ficou) so (ferro|pedra|brita|areia)',
    'DEFECT',
  ],
  ['(pegou|pegando) fogo|(?<!em)bate estaca|curto circuito', 'MISHAP'],
  ['fibra de carbono|reforco estrutural|mudanca de uso|mudar de (uso|. para)', 'REPAIR'],
  ['(botar|por|botando) abaixo|sumir com', 'BREAK-to'],
  ['conceito aberto|passa prato|(balcao|cozinha) american~', 'BREAK-to WALL'],
  ['(corpo|corpos) de prova|laboratorio|em ensaio|concretagem|(em|de) desforma', 'POURING'],
  [
    'era para|(projeto|conta) (pedia|dava|mandava)|sem querer (?!~r)|esquec~ (de (por|colocar|botar) (?!parede|carga|caixa)|ferro~|negativ~|estribo~|arranque~|malha)',
    'SLIP',
  ],
  [
    '(cabe|entra|enfi~) meu? (mao|braco)|(?<=~ei|~a)com mao|(?<=sai|solta|quebra)em mao|(?<=enfiar|cabe|entra)cartao',
    'GAUGE',
  ],
  ['(linha|linhas) (?=escur~|vertica~|horizonta~|inclinad~|fin[ao]~|fund[ao]~|reta|em diagonal)', 'FLAW'],
  ['(mao|maos) frances~|guarda corpo', 'MEMBER'],
  ['(?<=esta .{0,4}|ficou .{0,4})((de|para) fora|em ar|mostra)|mais . de? que (era|antes|outr~)', 'AMISS'],
  ['(mandou|tive que|tivemos que|precisou) escorar', 'REPAIR'],
  ['de para (ver|enxergar|sentir|enfiar|ouvir)', 'SEE-s'],
  [
    'e normal|e assim mesmo|(tem|de) (problema|risco|ruim)|deu ruim|(e agora|de nada ne?|que (faco|fazer)) (?=,|$)',
    'WORRY',
  ],
  [`ainda (${ASKS_IF_IT_HOLDS}|pode|vai (?=,|$))|(usar|${ASKS_IF_IT_HOLDS}) ainda`, 'STILL'],
  [
    '(tenho|(pedreiro|comigo|trabalho|profissao) (ha|faz)) # ano|(norma|laudo|pasta~|papel~|processo~) antig~',
    'SAYING',
  ],
  [
    `(de|em|desde) (${YEAR}|ano [2-9]0)|${MADE} em [6-9][0-9] (?!de|cm)|(#|dez|vinte|trinta|quarenta|muitos|varios|ha|faz) ano`,
    'OLD',
  ],
  [
    `(ja (esta|foi|estava|tava)?|foi) ${MADE}|ja esta chei~|ja exist~|que gente? ja (tem|tenho|temos|tinha|esta)|(que|onde) hoje e|de sempre|obra (esta|ficou)? parad~|entregue em`,
    'OLD',
  ],
  [
    'depois (que|de)|apos|cada (vez|dia|mes|semana)|(ano|mes|semana) passad~|para ca|de noite|outro dia|de novo',
    'LATELY',
  ],
  ['(comecou|comecaram|voltou) (?=~r)', 'DO-ed LATELY'],
  ['(ha|faz) #? (dia|semana|mes|tempo)|em hora (de|que)', 'LATELY'],
  ['antes (nao|em|era|~ia|~ava)|de? que antes', 'FORMERLY'],
  ['(?<!dentro|sala)de casa (?=,|$)|em casa (?=,|$)|onde moro', 'de meu casa'],
  ['(em|por) (cima|riba)|encima|emcima|sobre', 'ATOP'],
  ['de (ponta|fora|cima|canto) (ponta|fora|baixo|canto)|por (baixo|dentro)|45 graus', 'SPOT'],
  ['(perto|junto|dentro|pe|base) de|em (meio|volta|encontro|canto) (de|dele)', 'SPOT de'],
];
