# The ids point at a host that does not serve them, so the map says where they live.
map:
  https://schemas.bookshop.example/: schemas/

overrides:
  # A category has subcategories. Recursion anywhere else is still an error.
  - files: schemas/category.json
    rules: { recursive-ref: 'off' }

outputs:
  - { entry: api/openapi.yaml, to: generated/openapi.yaml, mode: bundle }
  - { entry: schemas/order.json, to: generated/order.tool.json, mode: inline, drop: [title] }
