import { describe, expect, it } from 'vitest';
import { read, readClean } from '../support/tables.ts';

const BODY = 'P1,10,34,f\nP2,13,38,m\nP3,14,25,m';
const EXPECTED = { bid: [1000, 1300, 1400], age: [34, 38, 25], sex: ['f', 'm', 'm'] };

describe('the same people are read from', () => {
  it.each(
    Object.entries({
      'a group over two headings': `id,bid,About you,\n,,age,sex\n${BODY}`,
      'a title over those': `Sleep study\n\nid,bid,About you,\n,,age,sex\n${BODY}`,
      'groups over all but the ID': `id,Answers,,\n,bid,age,sex\n${BODY}`,
      'SurveyMonkey’s second row': `id,bid,age,sex\n,Open-Ended Response,Open-Ended Response,Response\n${BODY}`,
      'a row of descriptions': `id,bid,age,sex\nParticipant code,Least accepted,Age in years,Sex at birth\n${BODY}`,
      'descriptions and then types': `id,bid,age,sex\nWho,Price,Years,Sex\ntext,decimal,integer,text\n${BODY}`,
      'R’s row names': `id,bid,age,sex\n4,P1,10,34,f\n2,P2,13,38,m\n9,P3,14,25,m`.replace(/^(\d)/gm, '"$1"'),
      'R’s default of spaces':
        '"id" "bid" "age" "sex"\n"1" "P1" 10 34 "f"\n"2" "P2" 13 38 "m"\n"3" "P3" 14 25 "m"\n',
      ...Object.fromEntries(
        ['#', 'X', 'S.No', '...1'].map((name) => [
          `a counter headed ${name}`,
          `${name},id,bid,age,sex\n${BODY.replace(/^P(\d)/gm, '$1,P$1')}`,
        ]),
      ),
    }),
  )('%s', (_, file) => {
    const { ids, values } = readClean(file);
    expect([ids, values]).toEqual([['P1', 'P2', 'P3'], EXPECTED]);
  });

  it.each(['P1,P2,P3', '1,2,3', 'Ann,Bo,Cy'])('a sheet with %s in columns, once that is confirmed', (ids) => {
    const file = `id,${ids}\nbid,10,13,14\nage,34,38,25\nsex,f,m,m`;
    const [{ message, answers }] = read(file).problems;
    expect(message).toMatch(/one person a row/);
    expect(readClean(file, answers[0].choices)).toMatchObject({ ids: ids.split(','), values: EXPECTED });
  });
});

it('tells equal subheadings apart by their groups, and keeps those under a bid out of the model', () => {
  const { values } = readClean(
    'id,Before,,After,,Old bids,\n,rt,ok,rt,ok,low,high\na,1,2,3,4,5,6',
    {},
    { guess: ['covariate'] },
  );
  expect(Object.keys(values)).toEqual(['Before - rt', 'Before - ok', 'After - rt', 'After - ok']);
});

it('does not take a person for descriptions or subheadings', () => {
  expect(read(`id,bid,age,sex\nP0,ten,thirty,f\n${BODY}`).messages[0]).toMatch(/“ten” is not an amount/);
  expect(read('id,sex,\n,f,late\nP1,f,early\nP2,m,').messages[0]).toMatch(/the ID is empty/);
});

it('asks before it takes a cell too many in every row for row names', () => {
  expect(read('id,bid,age\n1,12,50,31\n2,9,75,45').messages[0]).toMatch(/row names.*quotation marks/);
  const file = 'bid,age\nP1,10,34\nP2,13,38';
  expect(readClean(file, read(file).problems[0].answers[0].choices)).toMatchObject({
    ids: ['P1', 'P2'],
    values: { age: [34, 38] },
  });
});

describe('in a file from any tool', () => {
  const table = (name, cellOf) =>
    [
      `id,age,${name}`,
      ...[31, 45, 22, 60, 38, 27, 51, 33].map((age, at) => `p${at},${age},${cellOf(at)}`),
    ].join('\n');

  it.each([
    ['Lp.', (at) => at + 1, 'row-counter'],
    ['Page 2 timer', (at) => 30 + at ** 2, 'about-response'],
    ['Random seed', (at) => 9871 * at ** 2, 'about-response'],
    ['Anything else?', (at) => ['', 'nurse', '', '', 'none'][at] ?? '', 'optional-text'],
    ['Reaction time', (at) => 300 + at ** 2, null],
    ['Marital status', (at) => ['single', 'declined'][at % 2], null],
    ['Consent to photos', (at) => ['yes', 'no'][at % 2], null],
  ])('%s gets its role', (name, cellOf, reason) => {
    const { columns, ids } = readClean(table(name, cellOf));
    expect([columns[2].reason, ids.length]).toEqual([reason, 8]);
  });

  it('a timer is known by the two times that it lies between', () => {
    const file = table('t0,t1,zz', (at) => `2026-03-02 10:00:00,2026-03-02 10:0${at}:07,${60 * at + 7}`);
    expect(Object.keys(readClean(file).values)).toEqual(['age']);
  });

  it.each([
    ['consent', 'Yes', 'No', 'did not consent'],
    ['Informed consent', 'x', '', 'no consent recorded'],
    ['Do you agree to take part?', 'I agree', 'I do not agree', 'did not consent'],
    ['Einwilligung', 'ja', 'nein', 'did not consent'],
    ['I do not consent', '', 'x', 'did not consent'],
    ['Withdrawn', '', 'x', 'withdrew'],
    ['Status', 'enrolled', 'Dropped out', 'withdrew'],
    ['Response status', 'Complete', 'Partial', 'unfinished response'],
    ['Completed', '1', '0', 'unfinished response'],
  ])('%s of %j and %j leaves one person out', (name, usual, odd, reason) => {
    const file = table(name, (at) => (at === 2 ? odd : usual));
    const { leftOut, values } = readClean(file);
    expect([leftOut, Object.keys(values)]).toMatchObject([[{ row: 4, id: 'p2', reason }], ['age']]);
    expect(readClean(file, readClean(file).guesses[0].answers[0].choices).ids).toHaveLength(8);
    expect(readClean(file, { keepRows: [4] }).ids).toHaveLength(8);
    expect(readClean(file, { columns: { 2: { role: 'covariate' } } }).ids).toHaveLength(8);
    expect(readClean(file, { keepUnfinished: true }).ids).toHaveLength(
      reason.startsWith('unfinished') ? 8 : 7,
    );
  });

  it('a person’s last word on consent stands for all their rows', () => {
    expect(readClean('id,consent\na,yes\nb,no\nc,yes\na,no\nb,yes').ids).toEqual(['c', 'b']);
    const redcap = 'record_id,redcap_event_name,consent,age\n1,a,1,\n1,b,,30\n2,a,0,\n2,b,,40';
    expect(readClean(redcap)).toMatchObject({ ids: ['1'], values: { age: [30] } });
  });

  it('consent in codes is pointed out', () => {
    const file = table('consent', (at) => (at === 2 ? 2 : 1));
    expect(readClean(file, readClean(file).guesses[0].answers[0].choices).ids).not.toContain('p2');
  });
});

describe('a made-up export', () => {
  it.each([
    [
      'LimeSurvey',
      'id,submitdate,lastpage,startlanguage,seed,ipaddr,age,job[other],interviewtime,groupTime12,ageTime',
      ['1,2026-03-02 10:00:00,2,en,8812,,30,nurse,61.2,40.1,9.5', '2,,1,en,17,,40,,3.2,1.1,2.5'],
      ['1', 'age', 'unfinished response'],
    ],
    [
      'LimeSurvey',
      'Response ID,Date submitted,Last page,Start language,Seed,Your participant code,Age,Total time,Question time: Q1',
      ['1,2026-03-02 10:00:00,2,en,8812,k7,30,61.2,9.5', '2,,1,en,17,k8,40,3.2,2.5'],
      ['k7', 'Age', 'unfinished response'],
    ],
    [
      'SoSci Survey',
      'CASE,SERIAL,REF,QUESTNNR,MODE,STARTED,SD01_01,RG01_CP,TIME001,TIME_SUM,FINISHED,Q_VIEWER,LASTPAGE,MISSREL,TIME_RSI',
      [
        'Interview number,Serial,Reference,Questionnaire,Mode,Start,Age,Clearances,Page 1,Time,Finished,Viewer,Last page,Missing,Speed',
        '71,,,base,interview,2026-03-02 10:00:00,30,0,12,80,1,0,4,0,1.1',
        '72,,,base,pretest,2026-03-02 10:00:00,31,0,12,80,1,0,4,0,1.1',
        '73,,,base,interview,2026-03-02 10:00:00,32,0,12,80,0,0,2,0,1.1',
      ],
      ['71', 'SD01_01', 'a test of the survey', 'unfinished response'],
    ],
    [
      'SurveyMonkey',
      'Respondent ID,Collector ID,Start Date,End Date,IP Address,Custom Data 1,Age,Pets,',
      [
        ',,,,,,Open-Ended Response,Cat,Other (please specify)',
        '1180,44,03/02/2026,03/02/2026,192.0.2.1,z,30,Cat,',
      ],
      ['1180', 'Age,Cat'],
    ],
    [
      'oTree',
      'participant.id_in_session,participant.code,participant._is_bot,participant._index_in_pages,participant._max_page_index,participant.visited,player.id_in_group,player.age,group.total,session.config.fee',
      ['1,k7,0,4,4,1,1,30,9,2', '2,k8,0,2,4,1,2,31,9,2', '3,k9,0,0,4,0,3,,9,2', '4,k0,1,4,4,1,4,33,9,2'],
      ['k7', 'player.age', 'unfinished response', 'a seat that nobody took', 'a bot'],
    ],
    [
      'MTurk',
      'HITId,Reward,AssignmentId,WorkerId,AssignmentStatus,WorkTimeInSeconds,Last30DaysApprovalRate,Input.cond,Answer.age',
      ['H,$0.25,A1,W1,Submitted,178,100% (1/1),2,30', 'H,$0.25,A2,W2,Rejected,12,0% (0/1),1,31'],
      ['W1', 'Answer.age', 'assignment rejected'],
    ],
    [
      'Qualtrics',
      'StartDate,Finished,ResponseId,Q1,Q1_DO,FL_10_DO_FL_20,Q2_4_TEXT,Q_TerminateFlag,Q_StraightliningCount,Q3_Browser',
      ['2026-03-02,1,R_1,30,2|1,1,nurse,,0,Safari', '2026-03-02,1,R_2,31,1|2,2,,Screened,0,Safari'],
      ['R_1', 'Q1', 'screened out'],
    ],
  ])('from %s brings its questions and its finished people (%#)', (tool, header, rows, expected) => {
    const { source, ids, values, leftOut } = readClean([header, ...rows].join('\n'));
    expect([source, ids.join(), Object.keys(values).join(), ...leftOut.map(({ reason }) => reason)]).toEqual([
      tool,
      ...expected,
    ]);
  });
});
