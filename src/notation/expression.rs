//! The expression tree. Sums and products are flat, so its depth follows the brackets alone.

use num_bigint::BigUint;

#[derive(Clone, Debug)]
pub struct Expression {
    pub form: Form,
    pub position: usize,
}

#[derive(Clone, Debug)]
pub enum Form {
    Integer(BigUint),
    Variable,
    /// The generator a of F_(p^k).
    Generator,
    Negative(Box<Expression>),
    Sum(Vec<Expression>),
    Product(Vec<Expression>),
    Power(Box<Expression>, BigUint),
    /// Of a constant.
    Inverse(Box<Expression>),
    /// A value, and a modulus that must be zero in the field.
    Modulo(Box<[Expression; 2]>),
}

impl Form {
    pub fn at(self, position: usize) -> Expression {
        Expression { form: self, position }
    }
}

impl Expression {
    pub fn has_variable(&self) -> bool {
        match &self.form {
            Form::Variable => true,
            Form::Integer(_) | Form::Generator | Form::Inverse(_) => false,
            Form::Negative(inner) | Form::Power(inner, _) => inner.has_variable(),
            Form::Sum(parts) | Form::Product(parts) => parts.iter().any(Self::has_variable),
            Form::Modulo(parts) => parts[0].has_variable(),
        }
    }
}
