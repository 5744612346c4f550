// /config: a conversation's defaults.
import { Refusal } from '../../../core/refusal.js';
import type { Section } from '../../../store/settings.js';
import { CONFIG_SECTION } from '../../conversation/defaults.js';
import { textReply } from '../../conversation/wording.js';
import type { Reply } from '../../messages.js';
import { bold, code } from '../../rich-text.js';
import type { OptionSet } from '../../syntax/option.js';
import { fold, quoted } from '../../syntax/words.js';
import { defineChat } from '../chat-command.js';
import { latticeDeclaration } from '../joists/index.js';

/** What a team settles once for a whole job. Sizes and spans belong to each member. */
const CONFIGURABLE = ['fck', 'caa', 'cobrimento', 'uso', 'carga', 'revestimento', 't0', 'enchimento', 'intereixo'];

const slabOptions: OptionSet = latticeDeclaration.options;
const options: OptionSet = Object.fromEntries(
  CONFIGURABLE.flatMap((name) => {
    const option = slabOptions[name];
    return option ? [[name, option] as const] : [];
  }),
);

const RESET = /^(limpar|zerar|apagar|reset|resetar|padrao)$/;

const INHERITED = 'Aqui valem também os padrões do grupo ou canal, no que esta conversa não tiver os seus.';

function show(title: string, section: Section, inherits: boolean): Reply {
  const lines = Object.entries(options).flatMap(([name, { help, unit }]) =>
    section[name] === undefined ? [] : [[code(`${name}:${section[name]}`), `${unit ? ` ${unit}` : ''} · ${help}`]],
  );
  if (lines.length === 0) {
    return textReply([
      ['Esta conversa está sem padrões próprios: valem os meus.'],
      ['Para definir: ', code('/config fck:30 caa:III')],
    ]);
  }
  return textReply([
    [bold(title)],
    ...lines,
    [],
    ['Valem para os próximos cálculos, onde o comando não disser outra coisa.'],
    ...(inherits ? [[INHERITED]] : []),
    ['Para tirar um, dê a ele o valor ', code('auto'), '; para tirar todos, ', code('/config limpar')],
  ]);
}

export const configCommand = defineChat({
  name: 'config',
  aliases: ['configurar', 'padroes'],
  summary: 'Mostra ou define os padrões desta conversa, como fck e classe de agressividade',
  examples: ['/config fck:30 caa:III', '/config', '/config fck:auto', '/config limpar'],
  notes: [
    'Em grupos, só administradores mudam os padrões.',
    'uso e carga não valem para escadas e balanços, que têm cargas próprias; enchimento e intereixo valem só para lajes de vigotas.',
  ],
  options,
  argument: { name: 'acao', help: 'limpar, para tirar todos os padrões', suggestions: ['limpar'] },
  async run({ argument, values }, { settings, incoming }) {
    if (argument !== '' && !RESET.test(fold(argument))) {
      const message = `Não entendi ${quoted(argument)}, e nada mudou. Cada padrão vai como opção:valor.`;
      throw new Refusal('leftover_text', message, { example: '/config fck:30 caa:III' });
    }
    const cleared = argument === '' ? [] : CONFIGURABLE.map((name) => [name, undefined] as const);
    const given = Object.entries(values).map(
      ([name, value]) => [name, value === undefined ? undefined : options[name]?.write(value)] as const,
    );
    const changes = [...cleared, ...given];
    const inherits = incoming.parentId !== undefined;
    if (changes.length === 0) return show('Padrões desta conversa', await settings.read(CONFIG_SECTION), inherits);
    return show('Padrões atualizados', await settings.change(CONFIG_SECTION, Object.fromEntries(changes)), inherits);
  },
});
