# A made-up book of a small Czech bank: see ../sample-data/README.md. Paths are relative to this file.
name: sample
valuation-date: 2026-04-09
our-name: Vzorová banka, a.s.
output: ../out
ledger-from: 2026-04-09
controls: hold
sensitivities: group
supervisory-shocks: true
shock-sizes: {INR: 400/500/300}
inputs:
  agreements: ../sample-data/agreements.csv
  groups: ../sample-data/groups.csv
  eligibility: ../sample-data/eligibility.csv
  trades: ../sample-data/trades-*.csv
  fixings: ../sample-data/fixings.csv
  fx-rates: ../sample-data/fx-rates.csv
  curves: ../sample-data/curves.csv
  volatilities: ../sample-data/volatilities.csv
  quotations: ../sample-data/quotations.csv
  securities: ../sample-data/securities.csv
  prices: ../sample-data/prices.csv
  collateral: ../sample-data/collateral.csv
  substitutions: ../sample-data/substitutions.csv
  amounts-due: ../sample-data/amounts-due.csv
  their-exposures: ../sample-data/their-exposures.csv
  settlements: ../sample-data/settlements.csv
  their-calls: ../sample-data/their-calls.csv
  approvals: ../sample-data/approvals.csv
  terminations: ../sample-data/terminations.csv
  scenarios: ../sample-data/scenarios.csv
