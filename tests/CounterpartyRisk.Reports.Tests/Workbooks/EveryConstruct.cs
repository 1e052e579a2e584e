using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Inputs;

namespace CounterpartyRisk.Reports.Tests.Workbooks;

/// <summary>
/// A rulebook that uses the whole language, on values at which spreadsheets and the engine are apt to differ.
/// </summary>
internal static class EveryConstruct
{
    public const string Text = """
        format: 1
        id: parcels
        version: "1"
        title: "=Parcels"
        effective_from: 2026-01-01
        parameters:
          rate: 5%
          Rate: 6%
          r: 2
          c: 3
          A1: 4
          r1c1: 5
          sum: 7
          workbook_faults: 11
          heavy: 8
          grace: 1
          History:
            columns: { code: text, price: money }
            rows: [["A*", 1], ["AB", 2], ["A?", 3], ["~", 4], ["<5", 5]]
          grades:
            case_sensitive: true
            columns: { grade: text, points: integer }
            rows: [[B+, 1], [b+, 2]]
          steps_by_size:
            columns: { size: integer, label: text }
            rows: [[0, none], [2, two]]
          curve:
            columns: { at: number, factor: rate }
            rows: [[10, 30%], [0, 10%], [4, 12%]]
        inputs:
          base: { type: money, min: 0, max: 1000 }
          extra: { type: money, optional: true }
          zero: { type: number }
          count: { type: integer }
          urgent: { type: flag }
          remark: { type: text }
          discount: { type: money, default: 2 }
          tariffs:
            columns: { carrier: { type: text }, band: { type: integer }, cost: { type: money } }
          returns:
            optional: true
            columns: { refund: { type: money }, reason: { type: text } }
          parcels:
            columns:
              sender: { type: text }
              region: { type: text, optional: true }
              code: { type: text }
              grade: { type: text, case_sensitive: true, choices: [B+, b+] }
              weight: { type: number, min: 0 }
              insured: { type: money, optional: true }
              sent: { type: date }
              service: { type: text, optional: true }
              stamps: { type: integer, default: 1 }
        tables:
          heavy_parcels: { from: parcels, where: weight > heavy }
          senders: { from: parcels, group_by: [sender] }
          placed: { from: senders, where: not IsBlank(home), group_by: [home] }
          by_grade: { from: parcels, group_by: { mark: grade, cover: insured } }
          heaviest_parcels_of_all_that_were_sent_this_year: { from: parcels, where: weight > 0, top: 3, by: weight }
          reasons: { from: returns, group_by: [reason] }
          giants: { from: parcels, where: weight > 500, group_by: [code] }
          best_senders: { from: senders, top: 2, by: total, members: true }
          costs:
            from:
              - { from: parcels, where: weight > heavy, with: { payer: sender, cost: price, cover: insured } }
              - { from: returns, with: { payer: reason, cost: refund } }
              - { where: urgent, with: { payer: "'Office'", cost: base } }
              - { from: senders, where: number > 1, with: { payer: sender, cost: -total } }
          payers: { from: costs, group_by: [payer] }
        steps:
          parcels.tariff: First(tariffs, cost, carrier == this.sender)
          parcels.tariffs_found: Count(tariffs, cost > 1 and carrier == this.sender and band == this.stamps)
          parcels.dearest: Max(tariffs, cost, not IsBlank(this.region) and carrier == this.region)
          parcels.same_grade: Sum(parcels, weight, grade == this.grade)
          parcels.one_band: Same(tariffs, band, carrier == this.sender and cost < 5)
          parcels.has_stamps: Given(stamps)
          parcels.tag: Join('-', region, Mid(sender, 2, count), code)
          parcels.is_short: IsBlank(Mid(sender, 4, 1))
          parcels.words: Len(Join(' ', Mid('A B', 2, 2), code))
          endings: CountDistinct(parcels, Mid(sender, 4, 1), not is_short)
          heaviest_parcels_of_all_that_were_sent_this_year.stamped: Given(stamps)
          parcels.tag_length: Len(IfBlank(tag, code))
          parcels.remainder: Mod97(sender)
          parcels.is_fast: Case(fee) == 'fast'
          best_senders.kilos: Sum(parcels, weight)
          senders.first_cover: First(parcels, insured)
          costs.place: RowNumber()
          costs.has_cover: Given(cover)
          payers.net: Sum(costs, cost)
          all_costs: Sum(payers, net) + Count(costs) * discount + Min(costs, cost) + Sum(best_senders, kilos) * base
          has_discount: Given(discount)
          check_digits: Mod97('3214282912345698765432161182') + Mod97('WEST12345698765432gb82')
          first_code: First(parcels, code, weight < 5)
          parcels.price: Lookup(History, price, code) + base * Interpolate(curve, factor, weight)
          parcels.points: Lookup(grades, points, grade)
          parcels.is_upper: grade == 'B+' and grade != 'b+' and grade in ('B+')
          parcels.is_acme: sender == 'ACME' or sender not in ('A*', 'Acme', '=1+1')
          parcels.cover: insured
          parcels.per_kilo: weight != 0 and price / weight > 2
          parcels.due: AddMonths(sent, grace)
          parcels.days: reporting_date - Max(sent, due)
          parcels.place: RowNumber()
          parcels.share: price / senders.total
          parcels.home_total: placed.total
          parcels.giant_total: giants.total
          parcels.lighter: Count(parcels, weight < this.weight)
          parcels.next_weight: Min(parcels, weight, weight > this.weight)
          parcels.regions: CountDistinct(parcels, region, sender != this.sender)
          parcels.on_curve: Sum(curve, factor, at <= this.weight)
          parcels.fee:
            use: fee
            when: weight > 1
            with: { amount: insured, service: service, mass: weight }
            else: -1
            take: [least]
          parcels.fee_rule: Source(fee)
          heavy_parcels.surcharge: price * Rate
          senders.total: Sum(parcels, price)
          senders.home: Same(parcels, region)
          senders.number: Count(parcels)
          senders.covers: CountDistinct(parcels, insured)
          senders.marks: CountDistinct(parcels, grade)
          senders.lightest: Min(parcels, weight)
          senders.most_cover: Max(parcels, insured, not IsBlank(insured))
          senders.spread: Sum(parcels, (price / this.total) ** 2)
          placed.total: Sum(senders, total)
          placed.kilos: Sum(parcels, weight, price < this.total)
          placed.codes: CountDistinct(parcels, code)
          by_grade.number: Count(parcels, weight >= 4)
          giants.total: Sum(parcels, price)
          reasons.total: Sum(returns, refund)
          grand:
            formula: Sum(parcels, price + fee) + Sum(heavy_parcels, surcharge) + Sum(reasons, total) + IfBlank(extra, 0)
          names: rate + Rate + r * c + A1 / r1c1 - sum + workbook_faults
          powers: -(r ** 2) + (-r) ** 2 + (r ** c) ** 2 + Pow(r, (-c)) + r ** (c ** 2)
          rounded: Round(2.5) + Round(-0.125, 2) + Round(1250, -2) + Abs(-r) + Sqrt(r) + Exp(rate) + Min(r, c, count)
          given: CountGiven(extra, zero, remark, urgent)
          second: NthSmallest(2, base, extra, 0, base / 2)
          size: Lookup(steps_by_size, label, count)
          spared: zero == 0 or base / zero > 1
          unused: if(zero == 0, 0, Sum(parcels, weight / zero))
          passed: extra
          nothing: if(urgent, Blank(), base)
          has_returns: Given(returns) or not Given(parcels)
          no_refund: Max(returns, refund)
          no_giant: Max(parcels, weight, weight > 500)
          last_sent: Max(parcels, sent)
          all_parcels: Count(parcels) + Count(returns) + Count(heavy_parcels)
          one_code: Same(parcels, code, weight > 11)
          third: Min(heaviest_parcels_of_all_that_were_sent_this_year, place * price)
          echo: "if(urgent, remark, 'say \"no\"')"
          ordered: base <= 100 and base >= 100 and not (base < 100)
        outputs: [grand, names, powers, rounded, given, second, size, spared, unused, passed, nothing, has_returns,
          no_refund, no_giant, last_sent, all_parcels, one_code, third, echo, ordered, all_costs, has_discount,
          check_digits, first_code]
        checks:
          - { require: base > 50, amount: base - 50, severity: error, message: The base is low. }
          - { when: urgent, require: count < 3, severity: refuse, message: Too many. }
          - { each: parcels, when: weight > 0, require: weight < 10, amount: insured, severity: warning,
              message: "=Heavy" }
        presentation:
          forms:
            "F/1: [a]":
              title: Form
              cells:
                - { row: R1, column: C1, value: extra }
                - { table: heavy_parcels, rows: [R2, R3, R4, R5], columns: { C1: sender, C2: insured } }
        """;

    private const string Used = """
        format: 1
        id: fee
        version: "1"
        title: Fee
        effective_from: 2026-01-01
        parameters:
          rate: 1%
        inputs:
          amount: { type: money, default: 50 }
          mass: { type: number, max: 100 }
          service: { type: text, choices: [next_day, standard], default: standard }
          floor: { type: money, default: 0.25 }
        steps:
          fee:
            cases:
              - { name: fast, when: service == 'next_day', then: amount * rate * mass, source: Tariff 1 }
              - { else: "Max(amount * rate, floor)", source: Tariff 2 }
          least: floor * 2
        outputs: [fee, least]
        """;

    public static Rulebook Rulebook { get; } = RulebookLibrary
        .FromText(Used)
        .WithText(Text)
        .Get("parcels", new DateOnly(2026, 12, 31));

    public static RunInputs Inputs()
    {
        string[] columns = ["sender", "region", "code", "grade", "weight", "insured", "sent", "service", "stamps"];
        object?[][] rows =
        [
            ["Acme", "North", "AB", "B+", 12m, 100m, "2026-01-31", "Next day", null],
            ["A*", null, "A?", "b+", 0m, null, "2026-02-28", null, 2m],
            ["ACME", "north", "a*", "b+", 4m, 0m, "2026-03-15", "standard", 1m],
            ["=1+1", "South", "~", "B+", 9m, null, "2026-11-30", null, null],
            ["_x0041_ <b>", "North", "<5", "b+", 9m, 0m, "2026-12-31", "next_day", null],
            ["acme", "North", "AB", "b+", 0.5m, null, "2024-01-31", null, 2m],
        ];
        object?[][] tariffs =
            [["North", 1m, 9m], ["ACME", 1m, 3m], ["acme", 2m, 7m], ["A~*", 2m, 4m], ["north", 3m, 1m]];
        return new RunInputs().Set("base", 100m).Set("zero", 0m).Set("count", 2m).Set("urgent", true)
            .Set("remark", "@SUM(A1) \"x\"")
            .SetTable("parcels", Table(columns, rows))
            .SetTable("tariffs", Table(["carrier", "band", "cost"], tariffs));
    }

    public static NamedRows Table(IReadOnlyList<string> columns, IEnumerable<IReadOnlyList<object?>> rows) =>
        new(rows.Select(row => (columns, row)));
}
