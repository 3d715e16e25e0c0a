// The study rules exactly as docs/method.md states them, with no thought for speed. Bidders are
// { place, x, cost, groups } in draw order, and limits are { budget, overhead, seats, quotas }.
import { roundScore } from '../../src-core/auctions/ranking.ts';
import { greatestThat, largestThat, plainLeverage, sum } from './plain-mechanisms.ts';

const isIn = ({ groups }, quota) => Boolean(groups & (1 << quota));

function membersWhere(people, { quotas }, bound, holds) {
  const found = [...quotas.keys()].filter(
    (at) =>
      quotas[at].bound === bound && holds(people.filter((one) => isIn(one, at)).length, quotas[at].count),
  );
  return people.filter((one) => found.some((at) => isIn(one, at)));
}

const crowded = (people, limits) => membersWhere(people, limits, 'at-most', (count, most) => count > most);
const hasRoom = (people, limits) => people.length <= limits.seats && crowded(people, limits).length === 0;
const affords = (prices, { budget, overhead }) => sum(prices.map((price) => price + overhead)) <= budget;
const fits = (people, limits) =>
  hasRoom(people, limits) &&
  affords(
    people.map(({ price }) => price),
    limits,
  );

function exposedOf(people, limits) {
  const among = crowded(people, limits).length > 0 ? crowded(people, limits) : people;
  const needed = membersWhere(people, limits, 'at-least', (count, least) => count <= least);
  const spare = among.filter((one) => !needed.includes(one));
  return spare.length > 0 ? spare : among;
}

function withScores(people, scoreOf) {
  const leverage = plainLeverage(
    people.map(({ x }) => x),
    people[0].x.length,
  );
  return people.map((one) => ({
    ...one,
    score: roundScore(scoreOf(leverage(one.x) / (1 - leverage(one.x)))),
  }));
}

const lastHighest = (people, valueOf) => people.reduce((a, b) => (valueOf(b) >= valueOf(a) ? b : a));

function clock(bidders, limits, cap, step) {
  const { overhead } = limits;
  let people = bidders.map((one) => ({ ...one, cost: Math.ceil(one.cost / step) * step, price: cap }));
  while (!fits(people, limits)) {
    people = withScores(people, Math.sqrt);
    const exposed = exposedOf(people, limits);
    const offer = (one, level, winsTie = true) => {
      if (!exposed.includes(one)) return one.price;
      const ratio = (steps) => (steps * step + overhead) / one.score;
      const isLowEnough = (steps) => ratio(steps) < level || (winsTie && ratio(steps) === level);
      return step * largestThat(isLowEnough, 0, one.price / step);
    };
    const isAffordable = (level) =>
      affords(
        people.map((one) => offer(one, level)),
        limits,
      );
    const leaver = lastHighest(exposed, ({ cost, score }) => (cost + overhead) / score);
    const level = (leaver.cost + overhead) / leaver.score;
    if (hasRoom(people, limits) && isAffordable(level)) {
      const stop = greatestThat(
        isAffordable,
        level,
        2 * Math.max(...people.map(({ score }) => (cap + overhead) / score)),
      );
      return people.map((one) => ({ ...one, price: offer(one, stop) }));
    }
    people = people
      .filter((one) => one !== leaver)
      .map((one) => ({ ...one, price: offer(one, level, one.place < leaver.place) }));
  }
  return people;
}

function onePrice(bidders, { budget, overhead, seats }, cap) {
  let [people, price] = [bidders, cap];
  while (
    people.length ** 3 >
    Math.min(seats, Math.floor(budget / (price + overhead))) ** 2 * bidders.length
  ) {
    const leaver = lastHighest(people, ({ cost }) => cost);
    [people, price] = [people.filter((one) => one !== leaver), leaver.cost];
  }
  return people.map((one) => ({ ...one, price }));
}

function invite(staying, limits) {
  let invited = staying;
  const movedOut = [];
  while (!fits(invited, limits)) {
    const scored = withScores(invited, (odds) => odds);
    const last = lastHighest(
      exposedOf(scored, limits),
      ({ price, score }) => (price + limits.overhead) / score,
    );
    movedOut.unshift(last);
    invited = scored.filter((one) => one !== last);
  }
  const standby = [];
  for (const one of movedOut) (fits([...invited, one], limits) ? invited : standby).push(one);
  return { invited, standby };
}

/** Gives the invited and the standby list, each as [place, payment]. */
export function plainAuction(mechanism, bidders, { cap, step, standby: percent, ...limits }) {
  const grow = (count) => Math.ceil((count * (100 + percent)) / 100);
  const wider = {
    overhead: limits.overhead,
    budget: Math.floor((limits.budget * (100 + percent)) / 100),
    seats: grow(limits.seats),
    quotas: limits.quotas.map((quota) => ({ ...quota, count: grow(quota.count) })),
  };
  const isClock = mechanism === 'clock';
  const { invited, standby } = invite(
    isClock ? clock(bidders, wider, cap, step) : onePrice(bidders, limits, cap),
    limits,
  );
  const pairs = (people) => people.map(({ place, price }) => [place, price]);
  return {
    invited: pairs(invited).sort(([a], [b]) => a - b),
    standby: pairs(isClock ? standby : standby.slice(0, Math.ceil((invited.length * percent) / 100))),
  };
}
