// Train in O(M^2 W).
use std::io::Read;

fn main() {
    let mut text = String::new();
    std::io::stdin().read_to_string(&mut text).unwrap();
    let numbers: Vec<i64> = text.split_whitespace().map(|word| word.parse().unwrap()).collect();
    let (price, rest) = numbers[3..].split_at(numbers[0] as usize);
    let (trains, meals) = rest.split_at(5 * numbers[1] as usize);
    let least = |arrivals: &[(i64, i64, i64)], planet: i64, until: i64| {
        let in_time = arrivals.iter().filter(|&&(at, since, _)| at == planet && since <= until);
        let totals = in_time.map(|&(_, since, paid)| {
            let eaten = meals.chunks(2).filter(|meal| since < meal[0] && meal[1] < until).count();
            paid + eaten as i64 * price[planet as usize]
        });
        totals.min()
    };
    let mut trains: Vec<&[i64]> = trains.chunks(5).collect();
    trains.sort_by_key(|train| train[2]);
    let mut arrivals = vec![(0, 0, 0)];
    for train in trains {
        if let Some(paid) = least(&arrivals, train[0], train[2]) {
            arrivals.push((train[1], train[3], paid + train[4]));
        }
    }
    println!("{}", least(&arrivals, numbers[0] - 1, i64::MAX).unwrap_or(-1));
}
