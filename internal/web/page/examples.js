// For each mode, shelves of [name, text, settings]. The first example opens the page.
const msg = { grammar: "dahl-mccord" };

export const examples = {
  split: {
    "Fong & Berwick 1985": [
      ["Two pairs", "John and Mary liked ice-cream and chocolate."],
      ["Respectively", "The fox and the hound lived in the fox hole and kennel respectively."],
      ["Shared object", "John likes but I hate bananas."],
      ["Gapping", "Bill designs cars and Jack aeroplanes."],
      ["A list", "The fox, the hound and the horse all went to market."],
      ["Unlike phrases", "John sang loudly and a carol.", { grammar: "english" }],
    ],
    "Dahl & McCord 1983": [
      ["Scope", "Each man ate an apple and a pear.", msg],
      ["Raised quantifier", "A man and a woman saw each train.", msg],
      ["Woods's window", "John drove the car through and completely demolished a window.", msg],
      ["In a relative", "John saw the man that Mary saw and Bill heard.", msg],
    ],
    "Everyday": [
      ["Requirement", "The system shall encrypt and archive all logs."],
      ["Kept whole", "Ann and Bob met, and left."],
      ["Condition", "If the disk is full and the backup fails, the job stops."],
      ["Alternatives", "Ann or Bob signs the form."],
      ["Neither", "He has neither a cat nor a dog."],
    ],
  },
  join: {
    "Fong & Berwick 1985": [
      ["Two differences", "John liked ice-cream.\nMary liked chocolate."],
      ["Respectively", "John liked ice-cream.\nMary liked chocolate.", { style: "respectively" }],
      ["Gapping", "John liked ice-cream.\nMary liked chocolate.", { style: "gapping" }],
    ],
    "Everyday": [
      ["Agreement", "Alice is an engineer.\nBob is an engineer."],
      ["A grid", "Abel speaks Czech.\nAbel speaks Hindi.\nRita speaks Czech.\nRita speaks Hindi."],
      ["Negation", "Sam does not eat pork.\nSam does not eat shellfish."],
      ["Nothing safe to share", "Someone called.\nSomeone left."],
    ],
  },
  ask: {},
};
