"""The training loop, its losses, and the accuracy that it reports."""

import math
import random
import time
from collections import Counter, defaultdict
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path

import numpy as np
import torch
from torch import Tensor, nn

from examples import NO_PAIR, UNKNOWN, Example, Pair
from network import DICE, IMPOSSIBLE, Network, Scores

BATCH = 1000  # tokens in one batch
STEP = 4  # batches in one step, so that it sees several sentence lengths
THREADS = 2  # each takes whole batches: threads that share one matrix product stall on a busy machine
PAIR_WEIGHT = 4.0  # separators are few beside tokens, and are what the model is for
STATE_WEIGHT = 2.0


@dataclass(frozen=True)
class Plan:
    epochs: int
    rate: float
    decay: float
    minutes: float = math.inf  # the rate falls faster if that is needed to end in this time


def batches(examples: list[Example], size: int = BATCH) -> Iterator[list[Example]]:
    by_length = defaultdict(list)
    for e in examples:
        by_length[len(e.words)].append(e)
    for length, group in by_length.items():
        count = max(1, size // length)
        yield from (group[n : n + count] for n in range(0, len(group), count))


def run(network: Network, batch: list[Example]) -> Scores:
    scores: Scores = network(torch.from_numpy(np.array([e.inputs for e in batch])), batch)
    return scores


def column(pair: Pair, length: int) -> int:
    return length * length if pair == NO_PAIR else pair[0] * length + pair[1]


def pair_loss(scores: Scores, batch: list[Example]) -> Tensor:
    """Cross-entropy with the teacher's probabilities; any one of the answers that the gold accepts will do."""
    labelled = [(row, batch[n].pairs[at]) for row, (n, at) in enumerate(scores.marks) if at in batch[n].pairs]
    if not labelled:
        return torch.zeros(())
    length, most = len(batch[0].words), max(len(pairs) for _, pairs in labelled)
    width = scores.pairs.shape[1]
    cells = torch.tensor([[row * width + column(p, length) for p in pairs] + [0] * (most - len(pairs))
                          for row, pairs in labelled])
    weights = torch.tensor([[*pairs.values()] + [0.0] * (most - len(pairs)) for _, pairs in labelled])
    chosen = scores.pairs.flatten().index_select(0, cells.flatten()).view_as(cells)
    any_one = chosen.masked_fill(weights == 0, IMPOSSIBLE).logsumexp(1)
    return -torch.where(weights.sum(1) > 1.5, any_one, (chosen * weights).sum(1)).sum()


def loss(network: Network, batch: list[Example]) -> Tensor:
    def entropy(logits: Tensor, labels: Tensor) -> Tensor:
        return nn.functional.cross_entropy(logits.flatten(0, 1), labels.flatten(), reduction="sum")

    scores = run(network, batch)
    tags, heads, relations = torch.tensor([(e.tags, e.heads, e.relations) for e in batch]).unbind(1)
    total = entropy(scores.tags, tags) + entropy(scores.arcs, heads) + PAIR_WEIGHT * pair_loss(scores, batch)
    total = total + entropy(network.relations(scores, heads), relations)
    taught = [n for n, e in enumerate(batch) if e.states is not None]
    if taught:
        target = torch.from_numpy(np.array([batch[n].states for n in taught])) / 127
        with torch.autocast("cpu", torch.bfloat16):
            guess = network.get_submodule("imitate")(scores.states.index_select(0, torch.tensor(taught)))
        scale = STATE_WEIGHT / target.square().mean() / target.shape[2]
        total = total + scale * nn.functional.mse_loss(guess.float(), target, reduction="sum")
    return total / (STEP * BATCH)


@torch.no_grad()
def accuracy(network: Network, examples: list[Example]) -> str:
    """Tags, labelled arcs, and each set's share of conjunct pairs that come first, before any decoding."""
    network.eval()
    right: Counter[str] = Counter()
    total: Counter[str] = Counter()
    for batch in batches(examples):
        scores = run(network, batch)
        tags, heads, relations = torch.tensor([(e.tags, e.heads, e.relations) for e in batch]).unbind(1)
        arcs = (scores.arcs.argmax(2) == heads) & (network.relations(scores, heads).argmax(2) == relations)
        right.update(tags=int((scores.tags.argmax(2) == tags).sum()), arcs=int(arcs.sum()))
        total.update(tags=int((tags != UNKNOWN).sum()), arcs=int((heads != UNKNOWN).sum()))
        for (n, at), best in zip(scores.marks, scores.pairs.argmax(1).tolist()):
            e = batch[n]
            if NO_PAIR not in e.pairs.get(at, [NO_PAIR]):
                total[e.source] += 1
                right[e.source] += best in [column(p, len(e.words)) for p in e.pairs[at]]
    network.train()
    return " ".join(f"{name} {right[name] / total[name]:.3f}" for name in sorted(+total))


def optimizers(network: Network, rate: float, decay: float) -> list[torch.optim.Optimizer]:
    """Muon for the matrices, since it needs fewer steps than Adam; Adagrad for the sparse embeddings."""
    tables = [m.weight for m in network.modules() if isinstance(m, nn.EmbeddingBag)]
    dense = [p for p in network.parameters() if all(p is not table for table in tables)]
    matrices = [p for p in dense if p.dim() == 2 and min(p.shape) > 100]
    others = [p for p in dense if p.dim() != 2 or min(p.shape) <= 100]
    return [*(torch.optim.Muon([matrix], rate, weight_decay=decay, momentum=0.9, ns_steps=4,
                               adjust_lr_fn="match_rms_adamw") for matrix in matrices),
            torch.optim.Adam(others, rate, betas=(0.9, 0.98)),
            *([torch.optim.Adagrad(tables, 15 * rate, initial_accumulator_value=1e-5)] if tables else [])]


def set_gradients(network: Network, work: list[list[Example]], pool: ThreadPoolExecutor) -> None:
    parameters = list(network.parameters())

    def gradients(batch: list[Example], seed: int) -> tuple[Tensor | None, ...]:
        DICE.generator.manual_seed(seed)
        return torch.autograd.grad(loss(network, batch), parameters, allow_unused=True)

    work = sorted(work, key=lambda batch: -len(batch) * len(batch[0].words))  # so that the threads end together
    for parameter, *parts in zip(parameters, *pool.map(gradients, work, [random.getrandbits(32) for _ in work])):
        found = [part for part in parts if part is not None]
        parameter.grad = sum(found[1:], found[0]) if found else None
    nn.utils.clip_grad_norm_([p for p in parameters if p.grad is not None and not p.grad.is_sparse], 2)


def fit(network: Network, epoch: Callable[[], list[Example]], dev: list[Example], plan: Plan, out: Path) -> None:
    """Trains on a fresh draw of examples each epoch, at a rate that warms up and then falls to nothing.

    The weights so far are kept beside out, which appears only when training is over.
    """
    torch.set_num_threads(1)
    steppers, pool = optimizers(network, plan.rate, plan.decay), ThreadPoolExecutor(THREADS)
    peaks = [stepper.param_groups[0]["lr"] for stepper in steppers]
    steps, began, checkpoint = 0, time.monotonic(), out.with_suffix(".partial")
    for number in range(plan.epochs):
        examples = epoch()
        random.shuffle(examples)
        work = list(batches(examples))
        random.shuffle(work)
        for n in range(0, len(work), STEP):
            left = 1 - max((number + n / len(work)) / plan.epochs, (time.monotonic() - began) / 60 / plan.minutes)
            if left <= 0:
                break
            set_gradients(network, work[n : n + STEP], pool)
            steps += 1
            for stepper, peak in zip(steppers, peaks):
                stepper.param_groups[0]["lr"] = peak * min(steps / 50, 1, left / 0.8)
            list(pool.map(lambda stepper: stepper.step(), reversed(steppers)))
        torch.save(network.state_dict(), checkpoint)
        print(f"epoch {number + 1}, step {steps}, {time.process_time():.0f} s: {accuracy(network, dev)}", flush=True)
        if left <= 0:
            break
    checkpoint.rename(out)
