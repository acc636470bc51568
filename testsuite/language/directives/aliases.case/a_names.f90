! D4: aliases pass through module files, whatever ONLY and PRIVATE say.
module names
  private
  != unit :: speed = m/s, state = any, warmth = degC, µs_squared = us**2
end module
