"""From a method's answer to one that holds: `refinement`, and the `remedies` for what that finds."""
