---
todo.a:
  items:
  - summary: "K\xE4se \U0001F9C0" # old
    description: >-
      for
      later
  - {name: 'Baker''s', qty: 2, tags: [a, b]}
todo.b:
  items: []
