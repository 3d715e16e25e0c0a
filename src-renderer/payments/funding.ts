import { call, failureOf, cancelled } from '../app/calls.ts';
import { overlays } from '../app/overlays.svelte.ts';

/** Takes a step that may need more than is free. If it does, offers to raise the budget, and then takes it again. */
export async function funded<Value>(projectId: number, step: () => Promise<Value>): Promise<Value> {
  try {
    return await step();
  } catch (error) {
    const { shortfall, message } = failureOf(error);
    if (!shortfall) throw error;
    const [{ currency }, balances] = await Promise.all([
      call('projects.get', { projectId }),
      call('books.balances', { projectId }),
    ]);
    const isRaised = await new Promise<boolean>((answer) => {
      overlays.shortfall = { projectId, currency, balances, need: { shortfall, message }, answer };
    });
    overlays.shortfall = null;
    if (!isRaised) throw cancelled();
    return funded(projectId, step);
  }
}
