"""The network that teacher and student share: stacked BiLSTMs under heads for tags, arcs and conjunct pairs.

internal/model runs the same arithmetic on the student's weights.
"""

import threading
from dataclasses import dataclass

import torch
from torch import Tensor, nn

from examples import RELATIONS, TAGS, Example, is_edge, separators

KEY = 64  # width of the vectors whose dot products are scores
REACH = 16  # arcs longer than this share one bias
# The length class of a conjunct, by its distance from the separator.
LENGTHS = torch.arange(12).repeat_interleave(torch.tensor([2, 1, 1, 1, 1, 2, 2, 3, 4, 6, 6, 1]))
IMPOSSIBLE = -1e4


class Dice(threading.local):
    """Random numbers of a thread's own, so that results do not depend on how the threads take turns."""

    def __init__(self) -> None:
        self.generator = torch.Generator()

    def below(self, chance: float, *shape: int) -> Tensor:
        return torch.rand(shape, generator=self.generator) < chance


DICE = Dice()


def drop(x: Tensor, chance: float) -> Tensor:
    """Drops the same units all along a sentence, which is also far cheaper to draw."""
    return x * (DICE.below(1 - chance, len(x), 1, x.shape[2]) / (1 - chance)).to(x.dtype)


@dataclass
class Scores:
    states: Tensor  # sentence, token, width
    tags: Tensor  # sentence, token, tag
    arcs: Tensor  # sentence, dependent, head
    as_dependent: Tensor
    as_head: Tensor
    marks: list[tuple[int, int]]  # the sentence and position of each separator
    pairs: Tensor  # separator, first * length + last: log probabilities, with "no pair" at the end


class Network(nn.Module):
    """Reads batches of sentences of one length, so nothing is padded."""

    def __init__(self, reader: nn.Module, width: int, hidden: int, depth: int, dropout: float) -> None:
        super().__init__()
        self.reader = reader
        self.dropout = dropout
        self.layers = nn.ModuleList(nn.LSTM(2 * hidden if n else width, hidden, bidirectional=True, batch_first=True)
                                    for n in range(depth))
        self.tokens = nn.Linear(2 * hidden, 9 * KEY)
        self.relation = nn.Linear(KEY, len(RELATIONS))
        self.separator = nn.Linear(6 * hidden, 4 * KEY)
        self.query = nn.Linear(4 * KEY, 3 * KEY + 1)
        self.distance = nn.Parameter(torch.zeros(2 * REACH + 1))
        self.balance = nn.Parameter(torch.zeros(12, 12))
        for name, bias in self.layers.named_parameters():
            if "bias_ih" in name:
                bias.data[hidden : 2 * hidden] = 1  # remember by default

    def drop(self, x: Tensor) -> Tensor:
        return drop(x, self.dropout) if self.training else x

    def forward(self, inputs: Tensor, batch: list[Example]) -> Scores:
        with torch.autocast("cpu", torch.bfloat16):
            x = self.reader(inputs).bfloat16()
            for layer in self.layers:
                x = layer(self.drop(x))[0]
            top = self.drop(x)
            tags, dependent, head, as_dependent, as_head, *keys = self.tokens(top).float().split(KEY, -1)
        at = torch.arange(x.shape[1])
        arcs = dependent @ head.mT + self.distance[(at - at[:, None]).clamp(-REACH, REACH) + REACH]
        return Scores(x, tags[..., : len(TAGS)], arcs, as_dependent, as_head, *self.pairs(top, keys, batch))

    def relations(self, scores: Scores, heads: Tensor) -> Tensor:
        governors = scores.as_head.gather(1, heads.clamp(min=0)[..., None].expand(-1, -1, KEY))
        out: Tensor = self.relation((scores.as_dependent + governors).relu())
        return out

    def pairs(self, x: Tensor, keys: list[Tensor], batch: list[Example]) -> tuple[list[tuple[int, int]], Tensor]:
        """Scores, for each separator, where the conjunct before it starts and the one after it ends."""
        rows = [(n, left, at, right) for n, e in enumerate(batch) for at, (left, right) in separators(e.words).items()]
        length = x.shape[1]
        if not rows:
            return [], torch.zeros(0, length * length + 1)
        table = torch.tensor(rows)
        sentence = table[:, 0]
        around = x.flatten(0, 1).index_select(0, (sentence[:, None] * length + table[:, 1:]).flatten())
        query = self.query(self.separator(around.view(len(rows), -1).float()).relu())
        for_first, for_last, for_both, none = query[:, None].split(KEY, -1)
        first, last, opens, closes = (key.index_select(0, sentence) for key in keys)
        offset = torch.arange(length) - table[:, 2:3]
        barred = ~torch.tensor([[is_edge(word) for word in e.words] for e in batch])[sentence]
        firsts = (first * for_first).sum(-1).masked_fill(barred | (offset >= 0), IMPOSSIBLE)
        lasts = (last * for_last).sum(-1).masked_fill(barred | (offset <= 0), IMPOSSIBLE)
        size = nn.functional.one_hot(LENGTHS[offset.abs().clamp(max=len(LENGTHS) - 1)], 12).float()
        grid = (opens * for_both) @ closes.mT + size @ self.balance @ size.mT + firsts[:, :, None] + lasts[:, None]
        return [(n, at) for n, _, at, _ in rows], torch.cat([grid.flatten(1), none[:, 0]], 1).log_softmax(1)
