fn main() -> std::process::ExitCode {
    asteroid_shopper::run()
}
