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
  MEMBER: `laje viga pilar coluna esteio piloti vigota trilho trelica trelicada nervura nervurada macica sacada
    marquise beiral escada degrau patamar sapata fundacao baldrame estaca radier cinta verga estrutura mezanino arrimo
    tesoura cumeeira barrote caibro tirante perfil banzo passarela ponte cortina travessa torre poste`,
  WALL: 'parede muro mureta divisoria oitao empena',
  FINISH: `teto piso chao porta janela portao batente caixilho esquadria vidro telhado telha forro gesso reboco
    azulejo ceramica porcelanato rodape assoalho calcada pintura junta lustre chamine barranco talude aterro fachada`,
  STUFF: `concreto cimento capa lajota eps ferro armadura aco estribo negativo malha arranque cabo cordoalha chapa
    solda parafuso chumbador brita`,
  PROP: 'escora',
  BUILDING: `casa sobrado predio apartamento apto ape ap galpao imovel casarao edicula loja sobreloja oficina salao
    igreja garagem varanda porao subsolo cobertura`,
  ROOM: 'residencial corredor quintal lavanderia comodo',
  STOREY: 'andar andares kitnet quitinete puxadinho',
  SPOT: 'quina cabeca rente diagonal debaixo',
  PERSON: `pedreiro servente ajudante mestre peao pessoal cara rapaz menino crianca gente armador carpinteiro
    empreiteiro construtor engenheiro calculista ferreiro fregues dono amigo professor cliente fornecedor
    vendedor patrao marido mulher esposa filho pai mae irmao vo avo tio sogro cunhado`,
  DWELLER: 'inquilino sindico zelador morador condominio condomino locatario proprietario corretor vizinho',
  BUSINESS: `preco orcamento dinheiro cartao banco frete prazo internet celular sinal prova concurso betoneira palavra
    pneu moto time casamento sociedade joelho cachorro gastos salario`,

  /** What is always damage. */
  DEFECT: `trinca racha fissura greta ferrugem bicheira infiltracao barriga barrigao bucho estalo estralo recalque
    afundamento desabamento desmoronamento desplacamento esmagamento abaulamento carbonatacao eflorescencia
    estalactite lixiviacao salitre patologia rachadinha trincadura deterioracao desagregacao cupim rombo cratera
    erosao farelo lasca naco calombo escombro avaria dano pingueira frincha estampido caverna fissurometro`,
  /** What is damage only where it should not be. */
  FLAW: `buraco furo rasgo abertura risco tracos listra circulo veia teia cabelo mancha mofo bolor bolha umidade poca
    pedaco po casca escama crosta torrao limalha calica barulho barulhao ruido estouro estrondo pancada tranco falha
    defeito ninho curva bojo dente nicho recorte canaleta vala alcapao`,
  AMISS: `torto oco podre bambo fofo frouxo mole solto exposto aparente preto marrom laranja alaranjado rosado
    amarelado umido molhado encharcado descalco descoberto pendurado dependurado comido poroso errado escuro esquisito
    estranho concavo`,
  MISHAP: `incendio fogo fogueira explosao enchente enxurrada alagamento inundacao temporal vendaval tempestade
    chuvarada granizo raio ressaca tremor terremoto deslizamento detonacao colisao acidente escavacao sinistro ciclone
    geada`,
  /** What breaks into a member or probes it, and who does. */
  TOOL: `marreta martelete martelo makita talhadeira ponteiro furadeira esmerilhadeira lixadeira rompedor serra
    britadeira vassoura prego macaco retroescavadeira retro escavadeira encanador serralheiro eletricista gesseiro
    marceneiro instalador`,
  GAUGE: 'dedo palmo moeda unha lapis caneta gude mangueira regua paquimetro laser topografia',
  REPAIR: `vistoria pericia perito recuperacao reparo conserto encamisamento esclerometria testemunho retrofit graute
    epoxi sikadur grampo residual reforma`,
  WEIGHT: `caixa piscina banheira aquario cofre piano maquina torno prensa gerador antena talha elevador container
    conteiner churrasqueira lareira sinuca palete pallet estoque jardim lago horta solar academia carro caminhao
    tanque silo entulho`,
  WORRY:
    'medo perigo perigoso grave socorro urgente preocupado preocupar preocupante assustado desesperado apavorado arriscado',
  OLD: 'antigo velho existente inacabado abandonado alugado habitado ocupado centenario atual atuais',
  LATELY: 'agora hoje hj ontem anteontem madrugada sozinho dnv desde enquanto durante',
  FORMERLY: 'tava estava tinha era existia',
  OPEN: 'abrir alargar rebaixar vazar',
};

export const VERBS: Classes = {
  /** What only a damaged thing does. */
  FAIL: `embic trinc rach fissur ced sed sel embarrig enverg verg arri arre afund entort empen flet flamb abaul recalc tomb
    desab desmoron despenc ru esfarel esfarinh desplac estuf descol desgrud despreg desprend lasc esmag esmigalh
    desmanch despedac apodrec enferruj oxid corro carcom deterior estal estral rang trepid trem chacoalh bambe balang
    infiltr gotej merej solap desbarranc desaprum desnivel desalinh emborc embuch retorc amass arrebent rebent explod
    incendi pipoc poc escam craquel esfolh desfolh emperr inch mof abal interdit conden compromet danific colaps
    estilhac esboro flech empoc descalc desagreg gret fend esfacel degrad desgast derret murch encurv arque desencaix
    desencontr espatif estropi carboniz chamusc`,
  /** What a damaged thing does, and so do loads, prices and people. */
  MOVE: `ca desc baix abaix rebaix abr solt mex part romp estour inclin pend dobr torc gir desloc escorreg desliz
    afast separ larg escap balanc vibr sacud deform curv vaz ping min vert escorr su chor queim lav aparec surg pior
    cresc agarr enrosc pul salt levant espirr cusp amolec enrug manch esvazi alag inund deit ard recu`,
  BREAK:
    'cort quebr fur perfur serr rasg derrub demol arranc tor picot desbast escare seccion descasc afin recort rasp esbarr acert marret',
  DIG: 'cav escav aterr',
  REMOVE: 'tir retir remov elimin suprim sac roub afroux integr',
  POUR: 'concret bat ench desform desescor execut chumb',
  MEND: 'reforc recuper consert repar encamis macaque grampe reform ampli transform engross',
  MAKE: 'faz constru ergu mont arm',
  PUT: 'coloc bot instal pendur estacion guard estoc empilh sub jog acrescent',
  SEE: 'not perceb ouv escut sent enxerg constat identific observ descobr detect apresent marc',
  DWELL: 'mor alug herd',
  /** What is done in talk, in a shop or on paper. */
  TALK: `fal pergunt mand indic ped recomend suger garant apost ensin explic mostr coment avis cont lig respond diz
    combin compr vend oferec entreg cheg cobr pag orc ganh sobr falt cust encomend receb cot contrat liber assin
    calcul dimension projet especific desenh anot adot consider encontr obtiv aprov reprov atend verific confer revis
    estud pens desist escolh decid resolv entend ach precis gost prefer quer tent duvid ajud planej trabalh discut
    esper invent termin acab defin determin falh jur question limit som convers sonh lembr descarreg deix us aument diminu venc
    suport carreg sustent atu inclu avanc cruz med pes val`,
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

/** Words that stay as they are: they only look like a verb of some class, or a phrase names them. */
export const LOOKALIKES = `
  baixo baixa abaixo largo larga parte balanco cedo separada sede selo rua trem sua mina caa minimo cada curvo corte
  nota marca sobra conta corre corro corrida corrido saco reforco guarda sentido flecha dobro dobra giro tora desnivel
  escavada furado furada desaprumo usar quero deixar projeto calculo desenho saindo nascendo furar cair morar alugar
  usou atrapalhando fletindo flete fletem ficou pretendo sendo quando vamos vamo podemos somos temos tramo estou
  maximo proximo ultimo otimo acrescimo
`;

const YEAR = '(19[0-9][0-9]|20[01][0-9]|202[0-4]) (?!kg~|l|litro~|kn|quilo~|mm|reais|por)';
const MADE = '(feit[ao]~|pront[ao]~|batid~|construid~|concretad~|curad~|levantad~|erguid~|executad~)';
const HOLDS = '(aguenta|passa|serve|presta|segura|atende)';

/** Words that mean something else together, by what they come to. A phrase is over the small words, and the others as typed. */
export const SAYINGS: Readonly<Record<string, readonly string[]>> = {
  IDIOM: [
    // Rain on fresh concrete is a question of curing, until something is said to have come of it.
    '^ choveu .{0,4} (concretar|bater|concretagem) laje? (tem problema)? (?=,? $)',
    '(quebr~|rach~|balanc~|bat~) (cabeca|galho)|de cabeca|calor de rachar|em trilhos|(bateu|surgiu) duvida|deu estalo que',
    '(frio|dor) (em|de) (barriga|coluna)|estou com barriga|coluna (?=.? (doendo|doi))|estou enferrujad~',
    '(meu|ferro|engenheiro|pedreiro|mestre) (antigo|velho) (?!sobrado|predio|galpao)|(norma|laudo|pasta~|processo~) antig~',
    '(tenho|(pedreiro|comigo|trabalho|profissao) (ha|faz)) # ano',
  ],
  /** A designer's own. */
  TERM: [
    '(secao|peca|inercia|estadio .) fissurad~|abertura (maxima|caracteristica)? de fissura~|^ e fissura ,? $',
    '^ quando (precisa|dev[eo]|usar|e (preciso|obrigatori~|necessari~))|quando (?=(e|for) so)|(?<=tela|malha)que (?=#)',
    '(vencer|sobre) abertura|# furos (?!de #)|(rampa|laje|escada) inclinada|(?<=(sacada|laje|varanda|forro) #? m?)rebaixad[ao]|linha neutra cai|partir de',
    'sobre (radier|sapata~|estaca~|piloti~)|em cima de morro|esmagamento de biela~|biela~ esmagad~|(?<=lados|vaos)medem|(?<=concreto)aparente|(?<=antes de)concretagem',
  ],
  /** To Prumo: "tira a parede", but not "tira a parede da sala". */
  ORDER: [
    '^ (e|agora)? (tira|tire|corta|reforca) (?!.{1,2} (de|entre) (?!calculo|conta|gesso))',
    '^ e? (de para|posso|tem como)? afinar (?=.? ,? $)',
  ],
  'mais STOREY': ['(?<=aguenta|suporta|subir|levantar|fazer)(segundo|terceiro) piso|mais lance (?=em cima)'],
  'pe-direito': ['pe direito'],
  'TALK-ed': ['(veio|vieram) (?=so? (com|sem)|foi|.{0,2} (MEMBER|tr))'],
  DEFECT: [
    '(fora|saiu|saindo) de (prumo|nivel|esquadro|lugar|apoio|linha)|(vir|veio|vindo|foi) abaixo|(virou|ficou) (canoa|bacia|banana|rede)|(ferro~|ferrage~) roid~|deu flecha|flecha medida',
    '(ferro~|ferrage~|armadura) (mostra|vista|de fora)|(e|ficou) so (ferro|pedra|brita|areia)',
    'defesa civil|perda de secao|junta fria|alcali agregado',
  ],
  FLAW: ['linha~ (?=escur~|vertica~|horizonta~|inclinad~|fin[ao]~|fund[ao]~|reta|em diagonal)'],
  AMISS: ['(?<=(esta|ficou) .{0,4})((de|para) fora|em ar|mostra)|mais . de? que (era|antes|outr~)'],
  MISHAP: ['(pegou|pegando) fogo|(?<!em)bate estaca|curto circuito'],
  'REPAIR OLD': ['fibra de carbono|reforco estrutural|mudanca de uso'],
  REPAIR: ['mudar de (uso|. para)|(mandou|tive que|tivemos que|precisou) escorar'],
  'BREAK-to': ['(botar|por|botando) abaixo|sumir com|(desmanchar|tombar) (?=parede|muro)|rebaixar (?=# cm de viga)'],
  'BREAK-to WALL': ['conceito aberto|passa prato|(balcao|cozinha) american~'],
  POURING: ['corpo~ de prova|laboratorio|em ensaio|concretagem|(em|de) desforma'],
  SLIP: [
    'era para|(projeto|conta) (pedia|dava|mandava)|sem querer (?!~r)',
    'esquec~ (de (por|colocar|botar) (?!parede|carga|caixa)|ferro~|negativ~|estribo~|arranque~|malha)',
  ],
  GAUGE: ['(cabe|entra|enfi~) meu? (mao|braco|cartao)|(?<=~ei|~a)com mao|(?<=sai|solta|quebra)em mao'],
  MEMBER: ['(mao|maos) frances~|guarda corpo|quebra sol'],
  'SEE-s': ['de para (ver|enxergar|sentir|enfiar|ouvir)'],
  WORRY: [
    'e normal|e assim mesmo|(tem|de) (problema|risco|ruim)|deu ruim|(e agora|de nada ne?|que (faco|fazer)) (?=,|$)',
    `ainda (${HOLDS}|pode|vai (?=,|$))|(usar|${HOLDS}) ainda`,
  ],
  OLD: [
    `(de|em|desde) (${YEAR}|ano [2-9]0)|${MADE} em [6-9][0-9] (?!de|cm)|(#|dez|vinte|trinta|quarenta|muitos|varios|ha|faz) ano`,
    `(ja (esta|foi|foram|estava|tava)?|foi) ${MADE}|ja esta chei~|ja exist~|que gente? ja (tem|tenho|temos|tinha|esta) (?!#|dentro|inclu~)`,
    '(que|onde) hoje e|de sempre|obra (esta|ficou)? parad~|entregue em',
  ],
  LATELY: [
    'depois (que|de)|apos|cada (vez|dia|mes|semana)|(ano|mes|semana) passad~|(ha|faz) #? (dia|semana|mes|tempo)',
    'para ca|de noite|outro dia|de novo|em hora (de|que)',
  ],
  'DO-ed LATELY': ['(comecou|comecaram|voltou) (?=~r)'],
  FORMERLY: ['antes (nao|em|era|~ia|~ava)|de? que antes'],
  'de meu casa': ['((?<!dentro|sala)de|em) casa (?=,|$)|onde moro'],
  ATOP: ['(em|por) (cima|riba)|encima|emcima|sobre'],
  SPOT: ['de (ponta|fora|cima|canto) (ponta|fora|baixo|canto)|por (baixo|dentro)|45 graus'],
  'SPOT de': ['(perto|junto|dentro|pe|base) de|em (meio|volta|encontro|canto) (de|dele)'],
};
