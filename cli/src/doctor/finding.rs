//! One line of the report.

use std::fmt;

pub struct Finding {
    topic: &'static str,
    text: String,
    /// What to do, if this is a problem.
    advice: Option<String>,
}

impl Finding {
    pub fn new(topic: &'static str, text: impl ToString) -> Self {
        let (text, advice) = (text.to_string(), None);
        Self {
            topic,
            text,
            advice,
        }
    }

    pub fn problem(self, advice: impl Into<String>) -> Self {
        self.problem_if(true, advice)
    }

    pub fn problem_if(self, is_one: bool, advice: impl Into<String>) -> Self {
        let advice = is_one.then(|| advice.into());
        Self { advice, ..self }
    }

    pub fn is_problem(&self) -> bool {
        self.advice.is_some()
    }
}

impl fmt::Display for Finding {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let (label, text) = match &self.advice {
            Some(advice) => (
                self.topic,
                format!("PROBLEM: {}\n{advice}", self.text.trim()),
            ),
            None => (self.topic, self.text.trim().to_owned()),
        };
        const WIDTH: usize = 11;
        let text = text.replace('\n', &format!("\n{:WIDTH$}", ""));
        writeln!(out, "{label:WIDTH$}{text}")
    }
}
