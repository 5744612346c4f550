const { readdirSync } = require('node:fs');

/** Each imports only those after it. */
const CORE_LAYERS = ['building', 'members', 'concrete', 'actions', 'standards', 'mechanics', 'catalogue'];
const inCore = (layers) => `^src/core/(${layers.join('|')})/`;

const MEMBERS = ['building', ...readdirSync(`${__dirname}/src/core/members`)];
/** Searches over a member's command, which have no engineering of their own. */
const STUDIES = ['spans', 'capacity'];
const CHAT = ['help', 'history', 'study'];

const PAST_A_DOOR = '(?!common/)[^/]+/(?!index\\.ts$)';

const forbid = (name, from, to) => ({ name, severity: 'error', from: { path: from }, to: { path: to } });

/** Imports point one way: handlers, cli → wiring → bot → store, render → core. */
module.exports = {
  forbidden: [
    { name: 'no-cycles', severity: 'error', from: {}, to: { circular: true } },
    { name: 'no-unresolved', severity: 'error', from: {}, to: { couldNotResolve: true, pathNot: '^aws-lambda$' } },
    { name: 'core-is-pure', severity: 'error', from: { path: '^src/core/' }, to: { dependencyTypes: ['core'] } },
    {
      name: 'core-stands-alone',
      severity: 'error',
      from: { path: '^src/core/' },
      to: { pathNot: '^src/core/|node_modules/ml-matrix/' },
    },
    forbid('source-needs-no-tools', '^src/', '^(test|bench|scripts|infra)/'),
    forbid('library-is-an-entry-point', '^src/(?!library/|index)', '^src/(library/|index)'),
    forbid('handlers-are-entry-points', '^(src|bench|infra)/', '^src/handlers/'),
    forbid('handlers-are-the-three-functions', '^src/handlers/(?!(telegram|discord|worker)\\.ts$)', '.'),
    forbid('cli-is-an-entry-point', '^src/(?!cli/)', '^src/cli/'),
    forbid('wiring-is-for-entry-points', '^src/(?!(handlers|cli|wiring)/)', '^src/wiring/'),
    forbid('store-below-bot', '^src/store/', '^src/(bot|render)/'),
    forbid('render-below-bot', '^src/render/', '^src/(bot|store)/'),
    ...CORE_LAYERS.slice(1).map((layer, above) =>
      forbid(`${layer}-below-${CORE_LAYERS[above]}`, inCore([layer]), inCore(CORE_LAYERS.slice(0, above + 1))),
    ),
    forbid('core-types-below-members', '^src/core/[^/]+$', inCore(['building', 'members', 'standards'])),
    forbid('a-member-has-one-door', '^(bench|src)/(?!core/members/)', `^src/core/members/${PAST_A_DOOR}`),
    forbid('members-meet-at-their-doors', '^src/core/members/([^/]+)/', `^src/core/members/(?!$1/)${PAST_A_DOOR}`),
    forbid('the-building-has-one-door', '^(bench|src)/(?!core/building/)', '^src/core/building/(?!index\\.ts$)'),
    forbid('drawings-have-one-door', '^src/(?!render/members/)', `^src/render/members/${PAST_A_DOOR}`),
    forbid('drawings-meet-at-their-doors', '^src/render/members/([^/]+)/', `^src/render/members/(?!$1/)${PAST_A_DOOR}`),
    forbid('commands-have-one-door', '^(bench|src)/(?!bot/commands/[^/]+/)', `^src/bot/commands/${PAST_A_DOOR}`),
    forbid('commands-meet-at-their-doors', '^src/bot/commands/([^/]+)/', `^src/bot/commands/(?!$1/)${PAST_A_DOOR}`),
    forbid('a-member-has-one-name', `^src/render/members/(?!(${[...MEMBERS, ...STUDIES].join('|')})/)`, '.'),
    forbid(
      'a-command-has-its-members-name',
      `^src/bot/commands/(?!(${[...MEMBERS, ...STUDIES, ...CHAT].join('|')})/)[^/]+/`,
      '.',
    ),
    forbid('drawings-compute-nothing', '^src/render/', inCore(['standards'])),
    forbid(
      'adapters-are-apart',
      '^src/bot/(telegram|discord|terminal)/',
      '^src/bot/(?!$1/)(telegram|discord|terminal)/',
    ),
  ],
  options: {
    doNotFollow: { path: 'node_modules' },
    tsPreCompilationDeps: true,
    enhancedResolveOptions: { exportsFields: ['exports'], conditionNames: ['import', 'require', 'node', 'default'] },
  },
};
